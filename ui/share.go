package ui

func shareActions() []action { return nil }
