package quietstart

import (
	"os"
	"testing"
)

func TestTheTerminalIsDumbUntilFinish(t *testing.T) {
	if got := os.Getenv("TERM"); got != "dumb" {
		t.Errorf("before Finish, TERM is %q", got)
	}
	t.Setenv("TERM", "dumb") // puts it back after the test
	Finish()
	if got, isSet := os.LookupEnv("TERM"); got != term || isSet != hadTerm {
		t.Errorf("after Finish, TERM is %q, want %q", got, term)
	}
}
