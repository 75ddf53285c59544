package kernel

// A tile is an assembly function that adds the product of a few rows of a and a few columns of b
// to c. It holds that part of c in registers. k is the inner dimension. aRow, bRow and cRow are
// the distances between rows, and aStep the distance between the columns of a, all in bytes.
type tile func(k int, a *float32, aRow, aStep int, b *float32, bRow int, c *float32, cRow int)

const maxTileRows = 6

// A shape is the tiles of one width, by their number of rows.
type shape struct {
	width int
	tiles [maxTileRows + 1]tile
}

// An instructionSet lists its shapes from the widest down to Lanes. The portable one has none.
type instructionSet struct {
	name   string
	shapes []shape
}

var (
	// available is what this processor can run, the fastest first.
	available = append(detect(), instructionSet{name: "portable"})
	chosen    = available[0]
)

func vectorised() bool { return chosen.shapes != nil }

// Mul adds a·b to c.
func Mul(c, a, b Matrix) { product(c, a.Data, a.Rows, a.Cols, a.Stride, 1, b, 256) }

// MulTransposed adds aᵀ·b to c.
func MulTransposed(c, a, b Matrix) { product(c, a.Data, a.Cols, a.Rows, 1, a.Stride, b, 128) }

// blockRows is how many rows of a are multiplied at a time. They fit in the second-level cache.
const blockRows = 192

// product adds a·b to c, where a has m rows and k columns, and its element (i, p) is at
// i*aRow + p*aStep. It takes depth rows of b at a time, so that the columns that one tile
// reads stay in the first-level cache.
func product(c Matrix, a []float32, m, k, aRow, aStep int, b Matrix, depth int) {
	if m != c.Rows || k != b.Rows || b.Cols != c.Cols || c.Cols%Lanes != 0 {
		panic("kernel: the shapes of a product do not fit")
	}
	if m == 0 || k == 0 || c.Cols == 0 {
		return
	}
	// The tiles check no bounds, so check the last element of each operand here.
	_ = a[(m-1)*aRow+(k-1)*aStep]
	_ = b.Row(k - 1)
	_ = c.Row(m - 1)
	if !vectorised() {
		portableProduct(c, a, aRow, aStep, b)
		return
	}
	for p := 0; p < k; p += depth {
		for i := 0; i < m; i += blockRows {
			block(c.Slice(i, min(blockRows, m-i)), a[i*aRow+p*aStep:], aRow, aStep, b.Slice(p, min(depth, k-p)))
		}
	}
}

// block adds a·b to c with the widest tiles that fit.
func block(c Matrix, a []float32, aRow, aStep int, b Matrix) {
	// The rows are divided among tiles of nearly equal height. A thin tile at the end would be
	// slow, since it has too few independent sums to keep the multipliers busy.
	count := (c.Rows + maxTileRows - 1) / maxTileRows
	low := c.Rows / count
	taller := c.Rows % count // how many tiles have one more row than low
	j := 0
	for s := range chosen.shapes {
		shape := &chosen.shapes[s]
		for ; shape.tiles[low+min(1, taller)] != nil && j+shape.width <= c.Cols; j += shape.width {
			for t, i := 0, 0; t < count; t++ {
				rows := low
				if t < taller {
					rows++
				}
				out := &c.Data[i*c.Stride+j]
				shape.tiles[rows](b.Rows, &a[i*aRow], 4*aRow, 4*aStep, &b.Data[j], 4*b.Stride, out, 4*c.Stride)
				i += rows
			}
		}
	}
}

// portableProduct is product without assembly. It takes four rows of b at a time.
func portableProduct(c Matrix, a []float32, aRow, aStep int, b Matrix) {
	for i := range c.Rows {
		out := c.Row(i)
		p := 0
		for ; p+4 <= b.Rows; p += 4 {
			at := i*aRow + p*aStep
			a0, a1, a2, a3 := a[at], a[at+aStep], a[at+2*aStep], a[at+3*aStep]
			b0 := b.Row(p)[:len(out)]
			b1 := b.Row(p + 1)[:len(out)]
			b2 := b.Row(p + 2)[:len(out)]
			b3 := b.Row(p + 3)[:len(out)]
			for j := range out {
				out[j] = out[j] + a0*b0[j] + a1*b1[j] + a2*b2[j] + a3*b3[j]
			}
		}
		for ; p < b.Rows; p++ {
			for j, x := range b.Row(p) {
				out[j] += a[i*aRow+p*aStep] * x
			}
		}
	}
}
