package charset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
)

// MaxLine bounds the memory that one line of a stream may take.
const MaxLine = 1 << 20

// NewReader returns r as UTF-8 if it is UTF-16 or UTF-32, and unchanged if not.
// It looks at the first read alone, so that a line typed at a prompt is
// answered without waiting for more.
func NewReader(r io.Reader) io.Reader {
	in := bufio.NewReader(r)
	_, _ = in.Peek(2) // an error comes back with the first Read
	head, _ := in.Peek(in.Buffered())
	if e, ok := detectWide(head); ok {
		return e.wide.NewDecoder().Reader(in)
	}
	return in
}

// Lines decodes a stream line by line, in constant memory. A line ends at LF,
// CRLF or CR. An error is the last thing yielded.
func Lines(r io.Reader) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		lines := bufio.NewScanner(NewReader(r))
		lines.Buffer(nil, MaxLine)
		lines.Split(splitLines)
		number := 1
		for ; lines.Scan(); number++ {
			line, err := decodeLine(lines.Bytes(), number)
			if !yield(line, err) || err != nil {
				return
			}
		}
		switch err := lines.Err(); {
		case errors.Is(err, bufio.ErrTooLong):
			yield("", &Error{number, fmt.Sprintf("the line is longer than the limit of %d MB", MaxLine>>20)})
		case err != nil:
			yield("", err)
		}
	}
}

func decodeLine(data []byte, number int) (string, error) {
	if bytes.IndexByte(data, 0) >= 0 {
		return "", &Error{number, "a zero byte: this is not text"}
	}
	e, err := Detect(data)
	if bad := (*Error)(nil); errors.As(err, &bad) {
		return "", &Error{number, bad.Cause}
	}
	line, err := e.Decode(data)
	return strings.ReplaceAll(Repair(line), "\ufeff", ""), err
}

func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	i := bytes.IndexAny(data, "\r\n")
	switch {
	case i < 0 && atEOF && len(data) > 0:
		return len(data), bytes.TrimSuffix(data, []byte{0x1a}), nil // DOS ends a file with ^Z
	case i < 0, data[i] == '\r' && i+1 == len(data) && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[i:], []byte("\r\n")):
		return i + 2, data[:i], nil
	}
	return i + 1, data[:i], nil
}
