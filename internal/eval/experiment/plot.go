package experiment

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Point is a place on the chart, in the units of its axes.
type Point struct{ X, Y float64 }

// A Line is a named series of points, from left to right.
type Line struct {
	Name   string
	Points []Point
}

// A Chart is some lines on common axes. The x axis starts at 0.
type Chart struct {
	Title, XLabel, YLabel string
	Lines                 []Line
}

// The size of the picture, and the edges of the plotted area in it.
const (
	width, height            = 720, 440
	left, right, top, bottom = 70, 690, 70, 380
)

// Lines differ by their dashes too, for print and for colour-blind readers.
var styles = []struct{ colour, dashes string }{{"#0072b2", "none"}, {"#d55e00", "7 4"}, {"#009e73", "2 3"}}

// SVG draws the chart.
func (c Chart) SVG() string {
	x, y := c.axes()
	var b strings.Builder
	add := func(format string, values ...any) { fmt.Fprintf(&b, format+"\n", values...) }
	label := func(x, y float64, attributes, s string) {
		add(`<text x="%.1f" y="%.1f" %s>%s</text>`, x, y, attributes, text.EscapeXML(s))
	}
	const middle = `text-anchor="middle"`
	add(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="13">`, width, height)
	add(`<title>%s</title>`, text.EscapeXML(c.Title))
	add(`<rect width="%d" height="%d" fill="white"/>`, width, height)
	label(left, 28, `font-size="16" font-weight="bold"`, c.Title)
	for _, tick := range x.ticks() {
		add(`<path d="M%.1f %dv5" stroke="black"/>`, x.at(tick), bottom)
		label(x.at(tick), bottom+20, middle, fmt.Sprintf("%.0f", tick))
	}
	for _, tick := range y.ticks() {
		add(`<path d="M%d %.1fH%d" stroke="#ddd"/>`, left, y.at(tick), right)
		label(left-8, y.at(tick)+4, `text-anchor="end"`, fmt.Sprintf("%.0f", tick))
	}
	add(`<path d="M%d %dV%dH%d" fill="none" stroke="black"/>`, left, top, bottom, right)
	label((left+right)/2, bottom+44, middle, c.XLabel)
	label(-(top+bottom)/2, 24, middle+` transform="rotate(-90)"`, c.YLabel)
	for i, line := range c.Lines {
		style := styles[i%len(styles)]
		stroke := fmt.Sprintf(`fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"`, style.colour, style.dashes)
		var points []string
		for _, p := range line.Points {
			points = append(points, fmt.Sprintf("%.1f,%.1f", x.at(p.X), y.at(p.Y)))
			add(`<circle cx="%.1f" cy="%.1f" r="3.5" fill="%s"/>`, x.at(p.X), y.at(p.Y), style.colour)
		}
		add(`<polyline points="%s" %s/>`, strings.Join(points, " "), stroke)
		legend := left + i*(right-left)/len(styles)
		add(`<path d="M%d 50h29" %s/>`, legend, stroke)
		label(float64(legend+36), 54, `text-anchor="start"`, line.Name)
	}
	add(`</svg>`)
	return b.String()
}

func (c Chart) axes() (x, y axis) {
	farthest, lowest, highest := 0.0, math.Inf(1), math.Inf(-1)
	for _, line := range c.Lines {
		for _, p := range line.Points {
			farthest, lowest, highest = max(farthest, p.X), min(lowest, p.Y), max(highest, p.Y)
		}
	}
	if lowest > highest {
		lowest, highest = 0, 0
	}
	return newAxis(0, farthest, left, right), newAxis(lowest, highest, bottom, top)
}

// An axis maps the values from low to high onto the pixels from start to end.
type axis struct{ low, high, step, start, end float64 }

// newAxis widens a range to round ticks: whole numbers, 1, 2 or 5 times a power
// of ten apart.
func newAxis(low, high, start, end float64) axis {
	const mostSteps = 8
	step := 1.0
	for i := 0; (high-low)/step > mostSteps; i++ {
		step *= []float64{2, 2.5, 2}[i%3]
	}
	low = math.Floor(low/step) * step
	return axis{low, max(low+step, math.Ceil(high/step)*step), step, start, end}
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
