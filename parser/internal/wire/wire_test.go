package wire

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestValuesAreReadAsTheyWereWritten(t *testing.T) {
	var w Writer
	w.Int(300)
	w.String("é")
	w.Strings([]string{"a", ""})
	w.Floats([]float32{-2})
	// Model files depend on these very bytes.
	if want := "\xac\x02" + "\x02é" + "\x02\x01a\x00" + "\x01\x00\x00\x00\xc0"; string(w.Bytes) != want {
		t.Errorf("wrote %q, want %q", w.Bytes, want)
	}
	w.Uint64(math.MaxUint64)

	r := NewReader(w.Bytes)
	got := fmt.Sprintf("%d %s %q %v %x", r.Int(), r.String(), r.Strings(), r.Floats(), r.Uint64())
	if want := `300 é ["a" ""] [-2] ffffffffffffffff`; got != want || r.Err() != nil {
		t.Errorf("read %s, %v; want %s", got, r.Err(), want)
	}
}

func TestInvalidDataIsRefused(t *testing.T) {
	tests := []struct {
		name, data string
		read       func(*Reader)
	}{
		{"no data", "", func(r *Reader) { r.Int() }},
		{"a number cut short", "\x80", func(r *Reader) { r.Uint64() }},
		{"a number at its limit", "\x05", func(r *Reader) { r.Below(5) }},
		{"a number that would be negative", strings.Repeat("\xff", 9) + "\x01", func(r *Reader) { r.Int() }},
		{"a length over the data's", "\x09ab", func(r *Reader) { r.Len() }},
		{"a float cut short", "\x01\x00\x00", func(r *Reader) { r.Floats() }},
		{"an infinite float", "\x01\x00\x00\x80\x7f", func(r *Reader) { r.Floats() }},
		{"a float that is no number", "\x01\x00\x00\xc0\x7f", func(r *Reader) { r.Floats() }},
	}
	for _, test := range tests {
		r := NewReader([]byte(test.data))
		test.read(r)
		if !errors.Is(r.Err(), ErrInvalid) {
			t.Errorf("%s: got %v", test.name, r.Err())
		}
	}
}

func TestAReaderReturnsZerosAfterAnError(t *testing.T) {
	r := NewReader([]byte{7})
	r.Require(false)
	if got := r.Int(); got != 0 {
		t.Errorf("got %d", got)
	}
}
