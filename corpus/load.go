package corpus

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/charset"
)

// ErrNotTreebank is wrapped by the error for a file in none of the formats.
var ErrNotTreebank = errors.New("not a treebank")

// headSize is how much of a file decides its format.
const headSize = 64 << 10

// load decompresses and decodes a file, and finds its format. A file of another
// kind is given up after its first lines.
func (f *File) load(r io.Reader, size int64, named bool) error {
	in := bufio.NewReaderSize(r, headSize)
	var raw bytes.Buffer
	magic, _ := in.Peek(2) // an error comes back with the next read
	zipped := string(magic) == "\x1f\x8b"
	if zipped {
		z, err := gzip.NewReader(io.TeeReader(in, &raw))
		if err != nil {
			return fmt.Errorf("damaged gzip data: %w", err)
		}
		in = bufio.NewReaderSize(&inflater{from: z, compressed: &raw}, headSize)
	}
	head, err := in.Peek(headSize)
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
	if zipped {
		f.compressed = raw.Bytes()
	}
	f.encoding, err = charset.Detect(data)
	if err != nil {
		return err
	}
	f.text, err = f.encoding.Decode(data)
	if err != nil {
		return err
	}
	f.Encoding, f.newline, f.syntax = f.encoding.String(), newlineOf(f.text), newSyntax(f.Format, f.text)
	return nil
}

func readAll(r io.Reader, size int64) ([]byte, error) {
	tooLarge := fmt.Errorf("larger than the limit of %d MB a file; split it", maxFileSize>>20)
	if size > maxFileSize {
		return nil, tooLarge
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(r, maxFileSize+1)); err != nil {
		return nil, err
	}
	if data.Len() > maxFileSize {
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

// An inflater reads gzip data, and stops if it grows as no text does.
type inflater struct {
	from       io.Reader
	compressed *bytes.Buffer
	size       int
}

func (z *inflater) Read(p []byte) (int, error) {
	n, err := z.from.Read(p[:min(len(p), 1<<20)])
	z.size += n
	if z.size > harmlessSize && z.size/maxInflation > z.compressed.Len() {
		return n, fmt.Errorf("the gzip data expands beyond the limit of %d times its size; if it is a real treebank, decompress it first", maxInflation)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("damaged gzip data: %w", err)
	}
	return n, err
}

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

// detectFormat reads the start of a file. Unless the user named the file, most
// of it must be trees: a README that shows one is no treebank.
func detectFormat(head []byte, named bool) (Format, error) {
	// The whole file is decoded later, and errors are reported then.
	encoding, _ := charset.Detect(head)
	text, _ := encoding.Decode(head)
	text = strings.Trim(text, " \t\r\n\ufeff")
	if text == "" {
		return "", fmt.Errorf("%w: it is empty", ErrNotTreebank)
	}
	if strings.HasPrefix(text, "PK\x03\x04") || strings.Contains(text[:min(len(text), 512)], "\x00") && !sexpr.LooksLikeTree(text) && text[0] != '<' {
		return "", fmt.Errorf("%w: it is an archive or other binary data", ErrNotTreebank)
	}
	var markup, brackets, prose, proseLines int
	tree := false
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = strings.TrimSpace(line)
		open := strings.IndexByte(line, '(')
		switch {
		case line == "":
		case line[0] == '<':
			markup += len(line)
		case sexpr.IsComment(line):
		case open == 0, line[0] == ')', open > 0 && strings.HasSuffix(line, "))") && sexpr.LooksLikeTree(line[open:]):
			brackets += len(line)
			tree = tree || open >= 0 && (sexpr.LooksLikeTree(line[open:]) || strings.HasSuffix(line, "))"))
		default:
			prose += len(line)
			proseLines++
		}
	}
	mostly := func(size int) bool { return size > 0 && (named || size >= prose || proseLines <= 1) }
	switch {
	case mostly(markup) && hasElement(text, "SENT") && (markup > brackets || !tree):
		return FTB, nil
	case mostly(markup) && (hasElement(text, "graph") && hasElement(text, "terminals") || len(head) == headSize && hasElement(text, "corpus") && hasElement(text, "annotation")):
		return Tiger, nil
	case mostly(brackets) && (tree || named && text[0] == '(' && prose == 0):
		return Brackets, nil
	}
	return "", fmt.Errorf("%w: it is not FTB XML, TIGER-XML or bracketed trees", ErrNotTreebank)
}

func hasElement(text, name string) bool {
	for _, after := range " >\t\r\n/" {
		if strings.Contains(text, "<"+name+string(after)) {
			return true
		}
	}
	return false
}
