package experiment

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A point is a place on the chart, in the units of its axes.
type point struct{ X, Y float64 }

// A series is a named line, with its points from left to right.
type series struct {
	Name   string
	Points []point
}

// A chart is some lines on common axes, of which x starts at 0. A plotting library
// would add megabytes of fonts to the binary for this one figure.
type chart struct {
	Title, XLabel, YLabel string
	Lines                 []series
}

// The size of the picture, and the edges of the plotted area in it.
const (
	chartWidth, chartHeight = 720, 440
	plotLeft, plotRight     = 70, 690
	plotTop, plotBottom     = 70, 380
)

// Lines differ by their dashes too, for print and for colour-blind readers.
var lineStyles = []struct{ colour, dashes string }{{"#0072b2", "none"}, {"#d55e00", "7 4"}, {"#009e73", "2 3"}}

// SVG draws the chart.
func (c chart) SVG() string {
	var svg svgWriter
	svg.line(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="sans-serif" font-size="13">`, chartWidth, chartHeight)
	svg.line(`<title>%s</title>`, text.EscapeXML(c.Title))
	svg.line(`<rect width="%d" height="%d" fill="white"/>`, chartWidth, chartHeight)
	svg.label(plotLeft, 28, `font-size="16" font-weight="bold"`, c.Title)
	x, y := c.axes()
	c.drawAxes(&svg, x, y)
	for i := range c.Lines {
		c.drawLine(&svg, i, x, y)
	}
	svg.line(`</svg>`)
	return svg.String()
}

func (c chart) drawAxes(svg *svgWriter, x, y axis) {
	const centred = `text-anchor="middle"`
	for _, tick := range x.ticks() {
		svg.line(`<path d="M%.1f %dv5" stroke="black"/>`, x.at(tick), plotBottom)
		svg.label(x.at(tick), plotBottom+20, centred, fmt.Sprintf("%.0f", tick))
	}
	for _, tick := range y.ticks() {
		svg.line(`<path d="M%d %.1fH%d" stroke="#ddd"/>`, plotLeft, y.at(tick), plotRight)
		svg.label(plotLeft-8, y.at(tick)+4, `text-anchor="end"`, fmt.Sprintf("%.0f", tick))
	}
	svg.line(`<path d="M%d %dV%dH%d" fill="none" stroke="black"/>`, plotLeft, plotTop, plotBottom, plotRight)
	svg.label((plotLeft+plotRight)/2, plotBottom+44, centred, c.XLabel)
	svg.label(-(plotTop+plotBottom)/2, 24, centred+` transform="rotate(-90)"`, c.YLabel)
}

// drawLine draws the i-th line, and its entry in the legend.
func (c chart) drawLine(svg *svgWriter, i int, x, y axis) {
	style := lineStyles[i%len(lineStyles)]
	stroke := fmt.Sprintf(`fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"`, style.colour, style.dashes)
	var points []string
	for _, p := range c.Lines[i].Points {
		points = append(points, fmt.Sprintf("%.1f,%.1f", x.at(p.X), y.at(p.Y)))
		svg.line(`<circle cx="%.1f" cy="%.1f" r="3.5" fill="%s"/>`, x.at(p.X), y.at(p.Y), style.colour)
	}
	svg.line(`<polyline points="%s" %s/>`, strings.Join(points, " "), stroke)
	legend := plotLeft + i*(plotRight-plotLeft)/len(lineStyles)
	svg.line(`<path d="M%d 50h29" %s/>`, legend, stroke)
	svg.label(float64(legend+36), 54, `text-anchor="start"`, c.Lines[i].Name)
}

type svgWriter struct{ strings.Builder }

func (w *svgWriter) line(format string, values ...any) { fmt.Fprintf(w, format+"\n", values...) }

func (w *svgWriter) label(x, y float64, attributes, s string) {
	w.line(`<text x="%.1f" y="%.1f" %s>%s</text>`, x, y, attributes, text.EscapeXML(s))
}

func (c chart) axes() (x, y axis) {
	farthest := 0.0
	lowest, highest := math.Inf(1), math.Inf(-1)
	for _, line := range c.Lines {
		for _, p := range line.Points {
			farthest = max(farthest, p.X)
			lowest = min(lowest, p.Y)
			highest = max(highest, p.Y)
		}
	}
	if lowest > highest {
		lowest, highest = 0, 0
	}
	return newAxis(0, farthest, plotLeft, plotRight), newAxis(lowest, highest, plotBottom, plotTop)
}

// An axis maps the values from low to high onto the pixels from start to end.
type axis struct{ low, high, step, start, end float64 }

// newAxis widens a range to round ticks: whole numbers, 1, 2 or 5 times a power
// of ten apart.
func newAxis(low, high, start, end float64) axis {
	const mostSteps = 8
	growth := [...]float64{2, 2.5, 2} // from 1 to 2, 5 and 10
	step := 1.0
	for i := 0; (high-low)/step > mostSteps; i++ {
		step *= growth[i%len(growth)]
	}
	low = math.Floor(low/step) * step
	high = max(low+step, math.Ceil(high/step)*step)
	return axis{low: low, high: high, step: step, start: start, end: end}
}

func (a axis) at(value float64) float64 {
	return a.start + (a.end-a.start)*(value-a.low)/(a.high-a.low)
}

func (a axis) ticks() (values []float64) {
	for v := a.low; v <= a.high; v += a.step {
		values = append(values, v)
	}
	return values
}
