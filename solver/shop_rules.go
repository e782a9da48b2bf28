package solver

import (
	"context"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/sequence"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/recut"
	"slitplan/solver/internal/shop/team"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

// shopRules plans a job with shop rules, any job for the objective lost, and every update.
type shopRules struct {
	*run
	parts  []*team.Part
	wholes []*team.Whole // for the method paper
	update *update
}

func (r *shopRules) prepare(meter work.Meter) {
	problems := shop.Split(r.job, r.options.Objective, r.options.SetupKg)
	if r.options.updates() {
		r.update = newUpdate(r.job, problems, r.options.Start)
	}
	for _, p := range problems {
		r.parts = append(r.parts, team.NewPart(p))
	}
	if r.update == nil {
		r.offerStart(problems)
	}
	var beam recut.Search
	for _, part := range r.parts {
		if r.options.Method == MethodPaper && r.update == nil {
			r.wholes = append(r.wholes, team.NewWhole(part, r.options.Objective, meter))
		} else {
			part.Sketch(&beam, r.random, meter)
		}
	}
}

func (r *shopRules) offerStart(problems []*shop.Problem) {
	if start := r.startCuts(); start != nil {
		for i, pieces := range shop.Translate(r.job, problems, withoutLocked(r.job, start)) {
			r.parts[i].Offer(problems[i].Evaluate(pieces))
		}
	}
}

func (r *shopRules) search(ctx context.Context) error {
	run := r.runBest
	if r.wholes != nil {
		run = r.runPaperOnWholeRolls
	}
	if err := run(ctx); err != nil {
		return err
	}
	meter := work.Limit(nil, tidyWork)
	for _, part := range r.parts {
		part.Finish(meter)
	}
	if r.ended == model.EndedByProof && (r.update != nil || r.wholes != nil) && !r.standing().proven {
		r.ended = model.EndedByNoGain
	}
	return nil
}

func (r *shopRules) runBest(ctx context.Context) error {
	toolbox := team.Toolbox{Whole: method.Toolbox{Threads: r.options.Threads}}
	var searches []pool.Search[team.Candidate]
	meter := &graceMeter{ctx: ctx}
	for _, part := range r.parts {
		search := team.NewSearch(part, &toolbox)
		defer search.End()
		searches = append(append(searches, search), search.Rivals(r.options.Objective, r.random, meter)...)
	}
	return runPool(ctx, r.run, searches, 1, r.poolForBest())
}

func (r *shopRules) runPaperOnWholeRolls(ctx context.Context) error {
	var parts []*method.Part
	for _, whole := range r.wholes {
		parts = append(parts, whole.Parts...)
	}
	err := r.runPaper(ctx, parts)
	for i, whole := range r.wholes {
		r.parts[i].Offer(whole.Solution())
	}
	r.wholes = r.wholes[:0]
	return err
}

func (r *shopRules) addTo(s *standing) {
	for i, part := range r.parts {
		best := part.Best
		if i < len(r.wholes) {
			best = r.wholes[i].Solution()
		}
		s.weightKg, s.missingKg, s.value = s.weightKg+best.WeightKg, s.missingKg+best.MissingKg, s.value+best.Value*part.PerKg
		s.proven = s.proven && part.Proven() && best.Complete()
		s.found = s.found && (best.Runs > 0 || best.Complete() || part.Proven())
		leastKg := 0.0
		for o := range int32(len(part.Orders)) {
			if order := &part.Orders[o]; order.Hopeless {
				s.missingKg += max(0, r.job.Orders[order.Source].LeastKg()-part.Start.GotKg[o])
			}
			leastKg += max(0, part.Start.Missing(o)-model.ToleranceKg)
		}
		// The bounds hold for plans that serve every order, so they say nothing of another.
		if best.Complete() {
			s.bound, s.weightBound = s.bound+min(part.Bound, best.Value)*part.PerKg, s.weightBound+min(leastKg, best.WeightKg)
		}
	}
}

func (r *shopRules) cuts() (cuts []model.Cut, lossBroken bool) {
	kept, added := r.lockedCuts(), make([][]shop.Piece, len(r.parts))
	var unlocked []model.Cut
	for i, part := range r.parts {
		added[i], lossBroken = part.Best.Pieces, lossBroken || part.Best.ExcessW > 0
		if r.update != nil {
			var earlier []shop.Piece
			earlier, added[i] = part.Earlier.Divide(added[i])
			unlocked = append(unlocked, r.update.keep(i, earlier)...)
		}
	}
	taken, lastPiece := r.job.Tally(unlocked).Taken, map[string]int{}
	for _, cut := range append(unlocked, kept...) {
		lastPiece[cut.Roll] = max(lastPiece[cut.Roll], cut.Piece)
	}
	for i, part := range r.parts {
		cuts = append(cuts, part.JobCuts(r.job, added[i], taken, lastPiece)...)
	}
	if r.update != nil {
		return sequence.Insert(r.job, r.update.keptCuts(), cuts), lossBroken
	}
	return sequence.Arrange(r.job, append(kept, cuts...)), lossBroken
}

func (r *shopRules) settled() map[int]bool {
	settled := map[int]bool{}
	for _, part := range r.parts {
		for o := range part.Orders {
			settled[part.Orders[o].Source] = part.Settled
		}
	}
	return settled
}
