package cache

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// What a model has computed is kept in one file, a result a line: a checksum, the name of
// the input, and the result as JSON. Several programs may append to it at once.

const resultsExtension = ".parses"

// A note may quote words that are not valid UTF-8.
var anyText = jsontext.AllowInvalidUTF8(true)

func checksum(record []byte) []byte { return fmt.Appendf(nil, "%08x", crc32.ChecksumIEEE(record)) }

// Results returns the cached results of a model, by the name of their input.
func Results[T any](k Key) map[string]T {
	results := map[string]T{}
	f, err := k.open(resultsExtension)
	if err != nil {
		return results
	}
	defer f.Close()
	data, _ := io.ReadAll(f) // every line is checked
	for line := range bytes.SplitSeq(data, []byte("\n")) {
		sum, record, _ := bytes.Cut(line, []byte(" "))
		input, encoded, _ := bytes.Cut(record, []byte(" "))
		var result T
		if bytes.Equal(sum, checksum(record)) && json.Unmarshal(encoded, &result, anyText) == nil {
			results[string(input)] = result
		}
	}
	return results
}

// StoreResult caches a result of a model. The name of its input must have no spaces.
func StoreResult[T any](k Key, input string, result T) error {
	encoded, err := json.Marshal(result, anyText)
	if err != nil {
		return err
	}
	path, err := k.path(resultsExtension)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer f.Close()
	record := fmt.Appendf(nil, "%s %s", input, encoded)
	// The newline comes first, to get clear of a line that was cut short.
	_, err = f.Write(fmt.Appendf(nil, "\n%s %s", checksum(record), record))
	return err
}
