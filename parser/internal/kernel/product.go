package kernel

// A tile adds the product of some rows of a and some columns of b to c, which it
// holds in registers meanwhile. The strides are in bytes.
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

// blockRows is how much of a stays in the second-level cache while b passes.
const blockRows = 192

// product takes depth rows of b at a time, of which a tile's columns stay in the
// first-level cache while the rows of a pass.
func product(c Matrix, a []float32, m, k, aRow, aStep int, b Matrix, depth int) {
	if m != c.Rows || k != b.Rows || b.Cols != c.Cols || c.Cols%Lanes != 0 {
		panic("kernel: the shapes of a product do not fit")
	}
	if m == 0 || k == 0 || c.Cols == 0 {
		return
	}
	_, _, _ = a[(m-1)*aRow+(k-1)*aStep], b.Row(k-1), c.Row(m-1) // the tiles check no bounds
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

func block(c Matrix, a []float32, aRow, aStep int, b Matrix) {
	// Tiles of nearly equal height: a thin one at the end would wait on its own sums.
	count := (c.Rows + maxTileRows - 1) / maxTileRows
	low, taller := c.Rows/count, c.Rows%count
	j := 0
	for s := range chosen.shapes {
		shape := &chosen.shapes[s]
		for ; shape.tiles[low+min(1, taller)] != nil && j+shape.width <= c.Cols; j += shape.width {
			for t, i := 0, 0; t < count; t++ {
				rows := low
				if t < taller {
					rows++
				}
				shape.tiles[rows](b.Rows, &a[i*aRow], 4*aRow, 4*aStep, &b.Data[j], 4*b.Stride, &c.Data[i*c.Stride+j], 4*c.Stride)
				i += rows
			}
		}
	}
}

func portableProduct(c Matrix, a []float32, aRow, aStep int, b Matrix) {
	for i := range c.Rows {
		out, p := c.Row(i), 0
		for ; p+4 <= b.Rows; p += 4 {
			at := i*aRow + p*aStep
			a0, a1, a2, a3 := a[at], a[at+aStep], a[at+2*aStep], a[at+3*aStep]
			b0, b1, b2, b3 := b.Row(p)[:len(out)], b.Row(p + 1)[:len(out)], b.Row(p + 2)[:len(out)], b.Row(p + 3)[:len(out)]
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
