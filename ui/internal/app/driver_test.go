package app

import (
	"context"
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

var patience = flag.Duration("patience", time.Minute, "how long to wait for a screen before failing")

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

// A user works the app as Bubble Tea would, without a terminal. The app hears from its
// background work only while the user waits for something.
type user struct {
	t        testing.TB
	app      *app
	messages chan tea.Msg
	quit     func()
}

func start(t testing.TB, opts workspace.Options) *user {
	t.Helper()
	return startConfigured(t, opts, "")
}

func startConfigured(t testing.TB, opts workspace.Options, configPath string) *user {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	u := &user{t: t, app: newApp(ctx, opts), messages: make(chan tea.Msg)}
	u.quit = func() {
		cancel()
		testenv.Must(t, u.app.close())
	}
	t.Cleanup(u.quit)
	config, err := loadConfig(configPath, u.app.actions)
	testenv.Must(t, err)
	u.app.actions = config.actions
	u.run(u.app.Init())
	return u.resize(80, 24).until("the corpus", func() bool { return u.app.ws != nil })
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

func (u *user) resize(width, height int) *user {
	return u.send(tea.WindowSizeMsg{Width: width, Height: height})
}

// press presses keys, by the names that they have in the configuration.
func (u *user) press(names ...string) *user {
	for _, name := range names {
		u.send(keyNamed(name))
	}
	return u
}

func keyNamed(name string) tea.KeyMsg {
	if name == "space" {
		name = " "
	}
	if utf8.RuneCountInString(name) == 1 {
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
	}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		if k.String() == name {
			return tea.KeyMsg{Type: k}
		}
	}
	panic("no key is named " + name)
}

func (u *user) write(typed string) *user {
	for _, r := range typed {
		u.press(string(r))
	}
	return u
}

// do presses the first key of each action, by the names in docs/keys.md.
func (u *user) do(names ...string) *user {
	u.t.Helper()
	for _, name := range names {
		i := slices.IndexFunc(u.app.actions, func(act action) bool {
			return act.Name == name && act.On&u.app.front != 0
		})
		if i < 0 {
			u.t.Fatalf("this screen has no action %s:\n%s", name, u.app.View())
		}
		u.press(strings.Fields(u.app.actions[i].Keys)[0])
	}
	return u
}

// clickOn clicks the first place where the screen shows a text.
func (u *user) clickOn(shown string) *user {
	u.t.Helper()
	before, _, _ := strings.Cut(u.expect(shown).app.View(), shown)
	x := ansi.StringWidth(before[strings.LastIndexByte(before, '\n')+1:])
	y := strings.Count(before, "\n")
	return u.send(tea.MouseMsg{X: x, Y: y, Action: tea.MouseActionPress, Button: tea.MouseButtonLeft})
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

// shows reports whether a text is on screen, where any run of spaces counts as one.
func (u *user) shows(want string) bool {
	return strings.Contains(strings.Join(strings.Fields(u.app.View()), " "), want)
}

// expect waits until the screen shows each text.
func (u *user) expect(texts ...string) *user {
	u.t.Helper()
	for _, want := range texts {
		u.until(want, func() bool { return u.shows(want) })
	}
	return u
}

// expectGone waits until the screen does not show a text.
func (u *user) expectGone(unwanted string) *user {
	u.t.Helper()
	return u.until("no "+unwanted, func() bool { return !u.shows(unwanted) })
}

// expectNow fails unless the screen shows a text already.
func (u *user) expectNow(want string) *user {
	u.t.Helper()
	if !u.shows(want) {
		u.t.Fatalf("the screen lacks %q:\n%s", want, u.app.View())
	}
	return u
}

// expectNo fails if the screen shows a text now.
func (u *user) expectNo(unwanted string) *user {
	u.t.Helper()
	if u.shows(unwanted) {
		u.t.Fatalf("the screen shows %q:\n%s", unwanted, u.app.View())
	}
	return u
}

func (u *user) expectInTitle(want string) *user {
	u.t.Helper()
	return u.until(want+" in the title bar", func() bool {
		title, _, _ := strings.Cut(u.app.View(), "\n")
		return strings.Contains(title, want)
	})
}
