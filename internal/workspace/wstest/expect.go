package wstest

import (
	"strings"
	"testing"
)

// Equal fails the test unless got is want. what names the value in the message.
func Equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\ngot  %v\nwant %v", what, got, want)
	}
}

// Contains fails the test unless a text contains want. what names the text in the message.
func Contains(t *testing.T, what, text, want string) {
	t.Helper()
	if !strings.Contains(text, want) {
		t.Errorf("%s lacks %q:\n%s", what, want, text)
	}
}

// Refused fails the test unless an action gave an error whose message contains want.
func Refused(t *testing.T, action string, err error, want string) {
	t.Helper()
	if err == nil {
		t.Errorf("%s was not refused", action)
		return
	}
	Contains(t, "the refusal of "+action, err.Error(), want)
}
