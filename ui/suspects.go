package ui

func suspectActions() []action { return nil }
