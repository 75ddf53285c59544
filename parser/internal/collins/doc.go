// Package collins is the one engine behind the head-driven models: Collins's
// Models 1 and 2, and the variants of them in Arun (2004), chapter 4.
//
// A phrase P with head word w and head tag t is written in steps: its head child
// H; a subcat frame for each side; then on each side the modifiers, outward from
// the head, until STOP. Training counts these steps as events (train.go), the
// counts give smoothed probabilities (estimate.go), and the decoder finds the
// likeliest steps with a chart (decode.go). derive.go finds those of a given tree.
package collins
