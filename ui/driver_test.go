package ui

import (
	"context"
	"flag"
	"os"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

var patience = flag.Duration("patience", time.Minute, "how long to wait for a screen before failing")

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

// A user works the app as Bubble Tea would, without a terminal.
type user struct {
	t        testing.TB
	app      *app
	messages chan tea.Msg
	stop     func()
}

func start(t testing.TB, opts Options) *user {
	t.Helper()
	config, err := loadConfig(opts.Config)
	testenv.Must(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	u := &user{t: t, app: newApp(ctx, opts, nil, config.actions), messages: make(chan tea.Msg)}
	u.stop = func() {
		cancel()
		testenv.Must(t, u.app.close())
	}
	t.Cleanup(u.stop)
	u.run(u.app.Init())
	u.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	return u.until("the corpus", func() bool { return u.app.ws != nil })
}

func (u *user) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	go func() {
		select {
		case u.messages <- cmd():
		case <-u.app.ctx.Done():
		}
	}()
}

func (u *user) send(msg tea.Msg) *user {
	if batch, ok := msg.(tea.BatchMsg); ok {
		for _, cmd := range batch {
			u.run(cmd)
		}
		return u
	}
	_, cmd := u.app.Update(msg)
	u.run(cmd)
	u.app.View()
	return u
}

var namedKeys = map[string]tea.KeyType{
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "up": tea.KeyUp, "down": tea.KeyDown,
	"pgdown": tea.KeyPgDown, "backspace": tea.KeyBackspace, "ctrl+u": tea.KeyCtrlU, "ctrl+s": tea.KeyCtrlS,
	"home": tea.KeyHome, "right": tea.KeyRight, "ctrl+t": tea.KeyCtrlT, "ctrl+o": tea.KeyCtrlO,
}

// press takes the names of keys, with spaces between.
func (u *user) press(keys string) *user {
	for name := range strings.FieldsSeq(keys) {
		if k, named := namedKeys[name]; named {
			u.send(tea.KeyMsg{Type: k})
		} else if name == "space" {
			u.write(" ")
		} else {
			u.write(name)
		}
	}
	return u
}

func (u *user) write(text string) *user {
	for _, r := range text {
		u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return u
}

// clickOn clicks the first place where the screen shows text.
func (u *user) clickOn(text string) *user {
	u.t.Helper()
	before, _, _ := strings.Cut(u.see(text).app.View(), text)
	x := ansi.StringWidth(before[strings.LastIndexByte(before, '\n')+1:])
	return u.send(tea.MouseMsg{X: x, Y: strings.Count(before, "\n"), Action: tea.MouseActionPress, Button: tea.MouseButtonLeft})
}

// until lets the background work go on until something holds.
func (u *user) until(what string, holds func() bool) *user {
	u.t.Helper()
	deadline := time.After(*patience)
	for !holds() {
		select {
		case msg := <-u.messages:
			u.send(msg)
		case <-deadline:
			u.t.Fatalf("waiting for %s:\n%s", what, u.app.View())
		}
	}
	return u
}

// see waits until the screen shows each text, runs of spaces being one.
func (u *user) see(texts ...string) *user {
	u.t.Helper()
	for _, text := range texts {
		u.until(text, func() bool { return u.shows(text) })
	}
	return u
}

func (u *user) shows(text string) bool {
	return strings.Contains(strings.Join(strings.Fields(u.app.View()), " "), text)
}

func (u *user) notSee(text string) *user {
	u.t.Helper()
	return u.until("no "+text, func() bool { return !u.shows(text) })
}

func (u *user) filter(filter string) *user { return u.press("/ ctrl+u").write(filter).press("enter") }
