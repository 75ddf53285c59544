package corpus

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/internal/base/charset"
)

const gzipMagic = "\x1f\x8b"

// load decompresses and decodes a file, and finds its format. If the start of
// the file is in no format, the rest is not read.
func (f *File) load(r io.Reader, size int64, named bool) error {
	in := bufio.NewReaderSize(r, format.HeadSize)
	magic, _ := in.Peek(len(gzipMagic)) // an error comes back with the next read
	gzipped := string(magic) == gzipMagic
	var compressed bytes.Buffer
	if gzipped {
		unzipper, err := gzip.NewReader(io.TeeReader(in, &compressed))
		if err != nil {
			return fmt.Errorf("damaged gzip data: %w", err)
		}
		in = bufio.NewReaderSize(&inflationLimiter{unzipper: unzipper, compressed: &compressed}, format.HeadSize)
	}

	head, err := in.Peek(format.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	f.Format, err = detectFormat(head, named)
	if err != nil {
		return err
	}

	data, err := readAll(in, size)
	if err != nil {
		return err
	}
	if gzipped {
		f.compressed = compressed.Bytes()
	}
	return f.decode(data)
}

// decode sets the file's text, and the fields that follow from it.
func (f *File) decode(data []byte) error {
	encoding, err := charset.Detect(data)
	if err != nil {
		return err
	}
	f.text, err = encoding.Decode(data)
	if err != nil {
		return err
	}
	f.encoding = encoding
	f.Encoding = encoding.String()
	f.newline = newlineOf(f.text)
	f.syntax = f.Format.definition().SyntaxOf(f.text)
	return nil
}

var (
	errFileTooLarge = fmt.Errorf("larger than the limit of %d MB a file; split it", maxFileSize>>20)
	errInflation    = fmt.Errorf("the gzip data expands beyond the limit of %d times its size; "+
		"if it is a real treebank, decompress it first", maxInflation)
)

// readAll is io.ReadAll with a limit, and with a hint of the size.
func readAll(r io.Reader, size int64) ([]byte, error) {
	if size > maxFileSize {
		return nil, errFileTooLarge
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(r, maxFileSize+1)); err != nil {
		return nil, err
	}
	if data.Len() > maxFileSize {
		return nil, errFileTooLarge
	}
	return data.Bytes(), nil
}

// An inflationLimiter reads gzip data, and fails if it expands far more than text does.
type inflationLimiter struct {
	unzipper   io.Reader
	compressed *bytes.Buffer // what unzipper has consumed
	inflated   int           // how many bytes it has produced
}

func (l *inflationLimiter) Read(p []byte) (int, error) {
	const checkInterval = 1 << 20
	n, err := l.unzipper.Read(p[:min(len(p), checkInterval)])
	l.inflated += n
	if l.inflated > harmlessSize && l.inflated/maxInflation > l.compressed.Len() {
		return n, errInflation
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("damaged gzip data: %w", err)
	}
	return n, err
}

// newlineOf returns the line ending that a text uses: CRLF or LF, whichever comes
// first, or CR if it has neither.
func newlineOf(text string) string {
	i := strings.IndexByte(text, '\n')
	switch {
	case i > 0 && text[i-1] == '\r':
		return "\r\n"
	case i < 0 && strings.Contains(text, "\r"):
		return "\r"
	}
	return "\n"
}
