package export

import (
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
)

// A receipt is the hash of a treebank that an export wrote. While the file still has
// that hash, nobody's work is in it, and the next export may replace it.

func receiptPath(path string) (string, error) {
	dir, err := home.Receipts()
	return filepath.Join(dir, journal.Hash(location.RealPath(path))), err
}

func hashFile(path string) (string, error) {
	in, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer in.Close()
	h := sha256.New()
	_, err = io.Copy(h, in)
	return hex.EncodeToString(h.Sum(nil)), err
}

// keepReceipt reports no failure: without a receipt, the next export only asks first.
func keepReceipt(path string) {
	receipt, err := receiptPath(path)
	if err != nil {
		return
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return
	}
	if hash, err := hashFile(path); err == nil {
		_ = atomicfile.Write(receipt, func(out io.Writer) error {
			_, err := io.WriteString(out, hash)
			return err
		})
	}
}

func hasReceipt(path string) bool {
	receipt, err := receiptPath(path)
	if err != nil {
		return false
	}
	kept, err := os.ReadFile(receipt)
	if err != nil {
		return false
	}
	hash, err := hashFile(path)
	return err == nil && hash == string(kept)
}
