package experiment

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestPointsAndTicks(t *testing.T) {
	for name, c := range map[string]struct {
		points        []point
		pixels, texts string
	}{
		"round ticks": {
			[]point{{X: 500, Y: 61}, {X: 2000, Y: 80}},
			"[{225 364.5} {690 70}]",
			"0 500 1000 1500 2000 60 65 70 75 80",
		},
		"one point": {[]point{{X: 1, Y: 100}}, "[{690 380}]", "0 1 100 101"},
		"no point":  {nil, "[]", "0 1 0 1"},
	} {
		var svg struct {
			Texts   []string `xml:"text"`
			Circles []struct {
				X float64 `xml:"cx,attr"`
				Y float64 `xml:"cy,attr"`
			} `xml:"circle"`
		}
		figure := chart{Title: "t", XLabel: "x", YLabel: "y", Lines: []series{{Name: "a<b", Points: c.points}}}
		testenv.Must(t, xml.Unmarshal([]byte(figure.SVG()), &svg))
		if got := fmt.Sprint(svg.Circles); got != c.pixels {
			t.Errorf("%s: points at %s, want %s", name, got, c.pixels)
		}
		if got, want := strings.Join(svg.Texts, " "), "t "+c.texts+" x y a<b"; got != want {
			t.Errorf("%s: texts %s, want %s", name, got, want)
		}
	}
}
