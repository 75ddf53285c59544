// Package collins implements the head-driven models: Collins's Models 1 and 2, and
// their variants in Arun (2004), chapter 4.
//
// A phrase P with head word w and head tag t is generated in steps. First comes its head
// child H, then a subcat frame for each side, and then the modifiers of each side, outward
// from the head, until STOP.
//
//   - train.go counts these steps as events (events.go), which table.go stores.
//   - estimate.go derives totals from the counts, and backoff.go the smoothed probabilities.
//   - parse.go tries ever wider searches (search.go). In each, decode.go and steps.go fill
//     a chart (chart.go), pruned by the posteriors of a coarse grammar (mask.go).
//   - choose.go runs the same decoder over the phrases that another parser proposes.
//   - derive.go finds the likeliest steps for a given tree, and explain.go describes them.
package collins
