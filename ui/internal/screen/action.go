package screen

// An Action is something that the user can do. One table of actions drives the keys, the
// footer, the help, the palette and docs/keys.md.
type Action struct {
	// Name identifies it in the configuration file and in the palette.
	Name string
	// Keys are the names of its keys, with spaces between.
	Keys string
	// On is the set of screens that offer it.
	On   ID
	Help string
	// Hint is its word in the footer. Without one it is not shown there.
	Hint string
	// Needs are checked in order before Run.
	Needs []Need
	Run   func()
	// IgnoresRows is set if it need not wait for a search that will change the list's rows.
	IgnoresRows bool
	// Role is set on the few actions that other code has to recognise.
	Role Role
}

// A Role identifies an action whatever its keys are. An overlay uses it to give a command
// the key that the same command has on the screens.
type Role int

// The roles. Most actions have none.
const (
	NoRole Role = iota
	RoleQuit
	RolePalette
	RoleUndo
	RoleRedo
	RoleRepair
	RoleReviewed
	RoleSuspects
)

// A Need is a condition of an action. It returns "" if it is met, and otherwise the
// message that tells the user why not.
type Need func() string

// When lists the needs of an action.
func When(needs ...Need) []Need { return needs }

// On sets the screens that offer some actions, and returns the actions.
func On(screens ID, actions []Action) []Action {
	for i := range actions {
		actions[i].On = screens
	}
	return actions
}

// Refusal returns the message of the first need that is not met, or "" if the action can run.
func (a Action) Refusal() string {
	for _, need := range a.Needs {
		if why := need(); why != "" {
			return why
		}
	}
	return ""
}

// Writable returns the need of the actions that edit the corpus.
func Writable(h Host) Need {
	return func() string {
		if why := h.Workspace().History.ReadOnly(); why != nil {
			return "Read-only: " + why.Error() + "."
		}
		return ""
	}
}
