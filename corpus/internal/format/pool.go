package format

// A Pool allocates the values needed for one sentence, and reuses their memory
// for the next. The zero value is ready to use.
type Pool[T any] struct {
	block []T
}

// New returns a pointer to a zero value, which is valid until Reset.
func (p *Pool[T]) New() *T {
	if len(p.block) == cap(p.block) {
		// The full block is not copied, because pointers into it are in use.
		p.block = make([]T, 0, max(16, 2*cap(p.block)))
	}
	p.block = p.block[:len(p.block)+1]
	return &p.block[len(p.block)-1]
}

// Reset makes the pool's memory free for reuse.
func (p *Pool[T]) Reset() {
	clear(p.block)
	p.block = p.block[:0]
}
