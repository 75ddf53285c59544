package parsing

import (
	"context"
	"fmt"
	"hash/fnv"
	"strconv"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// Parse parses a sentence with a column at once, and does not score the result or keep it.
// It returns nil if ctx is done first.
func (p *Parsers) Parse(ctx context.Context, e *entry.Entry, column int) *parsed.Parse {
	return p.parse(ctx, p.columns[column].slot(e.Fold), e.Input())
}

func (p *Parsers) parse(ctx context.Context, s *slot, in entry.Input) *parsed.Parse {
	if len(in.Tokens) == 0 {
		return parsed.Failed("no word to parse")
	}
	if s.file != nil {
		return s.file.find(in.Tokens)
	}
	model, err := p.model(ctx, s)
	var result parser.Result
	if err == nil {
		result, err = model.Parse(ctx, in.Tokens, in.Constraints...)
	}
	if ctx.Err() != nil {
		return nil
	}
	if err != nil {
		return parsed.Failed(err.Error())
	}
	output := p.outputOf(result)
	output.Seen = model.Saw(in.Tokens)
	output.Raised = model.RaisesCoordination()
	return &parsed.Parse{Output: output}
}

// outputOf packs a model's result, with its tags fitted to the corpus.
func (p *Parsers) outputOf(result parser.Result) parsed.Output {
	output := parsed.Output{Note: result.Fallback}
	if beliefs := belief.Set(result.Beliefs); beliefs != nil {
		output.Doubt = beliefs.Doubt(result.Tree)
		for i, b := range beliefs {
			if b.IsTag {
				beliefs[i].Label = p.corpusTag(b.Label)
			}
		}
		output.PackedBeliefs = beliefs.Pack()
	}
	output.Skeleton = p.skeletonOf(result.Tree)
	return output
}

// skeletonOf fits the tags of a tree to the corpus, in place, and packs it.
func (p *Parsers) skeletonOf(tree *corpus.Tree) parsed.Skeleton {
	for node := range tree.All() {
		if node.IsWord() {
			node.Label = p.corpusTag(node.Label)
		}
	}
	return parsed.NewSkeleton(tree)
}

// corpusTag turns a fine tag, from a model that was trained elsewhere, into the category
// that this corpus would write. Any other tag stays as it is.
func (p *Parsers) corpusTag(tag string) string {
	isTrainedElsewhere := p.opts.Training != nil || len(p.opts.ModelFiles) > 0
	if p.corpus.Sentences == nil || !isTrainedElsewhere || p.corpus.Usage().Tagged(tag) > 0 {
		return tag
	}
	if category := p.corpus.Profile.OwnTag(tag); p.corpus.Usage().Tagged(category) > 0 {
		return category
	}
	return tag
}

// inputName names a parser's input in the cache.
func inputName(in entry.Input) string {
	h := fnv.New64a()
	for _, token := range in.Tokens {
		h.Write([]byte(token.Word + "\x00" + token.Tag + "\x00"))
	}
	for _, constraint := range in.Constraints {
		fmt.Fprint(h, constraint)
	}
	return strconv.FormatUint(h.Sum64(), 36)
}

// cachedParses has the outputs of one model, by the name of their input.
type cachedParses map[string]parsed.Output

func readCache(s *slot) cachedParses {
	if s.file != nil {
		return cachedParses{}
	}
	return cache.Results[parsed.Output](s.key())
}

// find returns nil if the cache has no parse of that name.
func (c cachedParses) find(name string) *parsed.Parse {
	output, found := c[name]
	if !found {
		return nil
	}
	return &parsed.Parse{Output: output}
}

// parseAndCache is like parse, and caches a model's tree for the next run.
func (p *Parsers) parseAndCache(ctx context.Context, s *slot, in entry.Input) *parsed.Parse {
	parse := p.parse(ctx, s, in)
	if parse.HasTree() && s.file == nil {
		p.reportCacheFailure(cache.StoreResult(s.key(), inputName(in), parse.Output))
	}
	return parse
}

// parseJob reports false if the sentence was edited meanwhile, and must be parsed again.
func (p *Parsers) parseJob(ctx context.Context, j job) bool {
	defer p.opts.Changed()
	e := p.table.Entry(j.sentence)
	in := e.Input()
	s := p.columns[j.column].slot(e.Fold)
	parse := p.parseAndCache(ctx, s, in).Scored(e.Tree, in.Tokens, p.corpus.Profile)
	return p.scheduler.deliver(e, j.column, s, parse)
}

// restoreParses gives the sentences what the cache has, and queues the rest. It goes fold by
// fold, from that of the first sentence, so that the queue needs few models at a time.
func (p *Parsers) restoreParses() {
	var queue []job
	entries := p.table.Entries()
	firstFold := p.table.Unedited()[0].Fold
	cached := map[*slot]cachedParses{}
	for n := range entry.Folds {
		fold := (firstFold + n) % entry.Folds
		for _, c := range p.columns {
			s := c.slot(fold)
			if cached[s] != nil {
				continue
			}
			cached[s] = readCache(s)
			if s.needsLongTraining() && s.key().HasModel() {
				s.isTrained.Store(true)
			}
		}
		for _, e := range entries {
			if e.Fold == fold && p.scheduler.ctx.Err() == nil {
				queue = append(queue, p.restoreEntry(e, cached)...)
			}
		}
		p.opts.Changed()
	}
	p.scheduler.finishRestoring(queue)
}

// restoreEntry returns the jobs for the parses that are not to be had at once.
func (p *Parsers) restoreEntry(e *entry.Entry, cached map[*slot]cachedParses) (missing []job) {
	in := e.Input()
	name := inputName(in)
	for i, c := range p.columns {
		s := c.slot(e.Fold)
		parse := cached[s].find(name)
		if s.file != nil {
			parse = s.file.find(in.Tokens)
		}
		if parse == nil || !p.scheduler.deliver(e, i, s, parse.Scored(e.Tree, in.Tokens, p.corpus.Profile)) {
			missing = append(missing, job{sentence: e.Index, column: i})
		}
	}
	return missing
}
