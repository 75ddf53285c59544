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
// It decides from the first read alone, so that a line typed at a prompt is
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
		err := lines.Err()
		switch {
		case errors.Is(err, bufio.ErrTooLong):
			cause := fmt.Sprintf("the line is longer than the limit of %d MB", MaxLine>>20)
			yield("", &Error{Line: number, Cause: cause})
		case err != nil:
			yield("", err)
		}
	}
}

// decodeLine detects the encoding of a single line, and decodes it.
func decodeLine(data []byte, number int) (string, error) {
	if bytes.IndexByte(data, 0) >= 0 {
		return "", &Error{Line: number, Cause: "a zero byte: this is not text"}
	}
	e, err := Detect(data)
	if detectErr, ok := errors.AsType[*Error](err); ok {
		return "", &Error{Line: number, Cause: detectErr.Cause}
	}
	line, err := e.Decode(data)
	return strings.ReplaceAll(Repair(line), "\ufeff", ""), err
}

// splitLines is a bufio.SplitFunc for lines that end with LF, CRLF or CR.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	i := bytes.IndexAny(data, "\r\n")
	switch {
	case i < 0 && atEOF && len(data) > 0:
		return len(data), bytes.TrimSuffix(data, []byte{0x1a}), nil // DOS ends a file with ^Z
	case i < 0, data[i] == '\r' && i+1 == len(data) && !atEOF:
		return 0, nil, nil // more is needed: a final CR may be half of a CRLF
	case bytes.HasPrefix(data[i:], []byte("\r\n")):
		return i + 2, data[:i], nil
	}
	return i + 1, data[:i], nil
}
