// Package polish improves what decides between plans of equal cost: set-ups, scrap, and rolls to use first.
package polish

import (
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// setup is the cuts that share a layout, or that are to share one.
type setup []problem.Cut

func setups(p *problem.Problem, cuts []problem.Cut) []setup {
	var all []setup
	at := map[uint64]int{}
	for _, cut := range cuts {
		layout := p.Layout(cut)
		if _, known := at[layout]; !known {
			at[layout], all = len(all), append(all, nil)
		}
		all[at[layout]] = append(all[at[layout]], cut)
	}
	return all
}

func (s setup) kgPerUm(p *problem.Problem) (sum float64) {
	for _, cut := range s {
		sum += float64(cut.Times) * p.Stocks[cut.Stock].KgPerUm
	}
	return sum
}

// Mergeable counts the set-ups that have another of their roll width.
func Mergeable(p *problem.Problem, cuts []problem.Cut) int {
	all, shapes := setups(p, cuts), map[uint64]bool{}
	for _, s := range all {
		shapes[p.Stocks[s[0].Stock].Shape] = true
	}
	return len(all) - len(shapes)
}

// Merge takes a few set-ups, bundles their rolls anew, and looks for one layout for each bundle. Mostly it aims at
// one set-up fewer, and else at as many, which prepares later merges. It returns nil when it finds nothing.
func Merge(p *problem.Problem, cuts []problem.Cut, packer *pack.Packer, random *rand.Rand, meter work.Meter) []problem.Cut {
	m := merger{Problem: p, random: random}
	kept := m.choose(setups(p, cuts))
	meter.Spend(p.EvaluationWork(len(cuts)))
	if len(m.chosen) < 2 {
		return nil
	}
	m.ledger = p.Start.After(kept)
	open := m.openOrders()
	for try := 0; try < tries && meter.Spend(500); try++ {
		count := len(m.chosen) - 1
		if try >= tries/2 {
			count++
		}
		bundles := m.bundle(count)
		bins := make([]pack.Bin, len(bundles))
		for i, bundle := range bundles {
			bins[i] = pack.Bin{Stock: bundle[0].Stock, Rolls: 1, KgPerUm: bundle.kgPerUm(p)}
		}
		if len(bins) == 0 {
			continue
		}
		if layouts, outcome := packer.Pack(m.ledger, open, bins, packWidth, random, meter); outcome == pack.Packed {
			for i, bundle := range bundles {
				for _, cut := range bundle {
					kept = append(kept, problem.Cut{Stock: cut.Stock, Times: cut.Times, Strips: layouts[i]})
				}
			}
			return kept
		}
	}
	return nil
}

type merger struct {
	*problem.Problem
	random   *rand.Rand
	ledger   *problem.Ledger
	chosen   []setup
	oneShape bool
}

// choose prefers set-ups that share orders, and those of few rolls. It returns the cuts of the others.
func (m *merger) choose(all []setup) (kept []problem.Cut) {
	if len(all) == 0 {
		return nil
	}
	first := m.Stocks[all[m.random.IntN(len(all))][0].Stock]
	m.oneShape = m.random.IntN(mixedShapesOneIn) > 0
	touched := map[int32]bool{}
	for count := 2 + m.random.IntN(mostChosen-1); count > 0; count-- {
		best, bestScore := -1, math.Inf(-1)
		for i, s := range all {
			stock, score := &m.Stocks[s[0].Stock], choiceBlur*m.random.Float64()+fewRollsAppeal/float64(problem.Rolls(s))
			if !stock.GivesSameOrders(&first) || m.oneShape && stock.Shape != first.Shape {
				continue
			}
			for _, strip := range s[0].Strips {
				if touched[strip.Order] {
					score += 1 / float64(len(s[0].Strips))
				}
			}
			if score > bestScore {
				best, bestScore = i, score
			}
		}
		if best < 0 {
			break
		}
		for _, strip := range all[best][0].Strips {
			touched[strip.Order] = true
		}
		m.chosen, all = append(m.chosen, all[best]), slices.Delete(all, best, best+1)
	}
	return slices.Concat(all...)
}

// openOrders lists the chosen set-ups' orders. One that goes short must get what it has now, and no more.
func (m *merger) openOrders() (open []int) {
	now := m.ledger.After(slices.Concat(m.chosen...))
	for _, o := range m.ledger.Open() {
		m.ledger.GotKg[o] += now.Need(o)
		if m.ledger.Need(o) > 0 {
			open = append(open, o)
		}
	}
	return open
}

func (m *merger) bundle(count int) []setup {
	if m.oneShape && (m.SetupCost == 0 || m.random.IntN(2) == 0) {
		return m.deal(slices.Concat(m.chosen...), count)
	}
	return m.draw(count)
}

// deal cuts the shuffled rolls into so many bundles.
func (m *merger) deal(cuts []problem.Cut, count int) []setup {
	m.random.Shuffle(len(cuts), func(i, j int) { cuts[i], cuts[j] = cuts[j], cuts[i] })
	bundles, left := make([]setup, count), problem.Rolls(cuts)
	for i := range bundles {
		size := left
		if others := count - 1 - i; others > 0 {
			size = m.size(left-others, others)
		}
		for left -= size; size > 0; {
			taken := min(size, cuts[0].Times)
			bundles[i], size = append(bundles[i], problem.Cut{Stock: cuts[0].Stock, Times: taken}), size-taken
			if cuts[0].Times -= taken; cuts[0].Times == 0 {
				cuts = cuts[1:]
			}
		}
	}
	return bundles
}

// size draws a bundle's number of rolls: one that a chosen set-up has, or any that leaves the others their share.
func (m *merger) size(most, others int) int {
	if size := problem.Rolls(m.chosen[m.random.IntN(len(m.chosen))]); size <= most && m.random.IntN(knownSizeOneIn) == 0 {
		return size
	}
	return 1 + int(float64(most)*(1-math.Pow(1-m.random.Float64(), 1/float64(others))))%most
}

// draw makes bundles of the chosen set-ups' roll widths, for what they cost now plus the set-ups saved.
func (m *merger) draw(count int) []setup {
	budget := m.Cost(slices.Concat(m.chosen...)) + m.SetupCost*float64(len(m.chosen)-count)*m.random.Float64()
	budget += problem.Noise(budget)
	taken, bundles := map[int]int{}, make([]setup, count)
	for i := range bundles {
		model := m.chosen[m.random.IntN(len(m.chosen))]
		stock, share := model[m.random.IntN(len(model))].Stock, budget
		if others := count - 1 - i; others > 0 {
			share = float64(m.size(max(1, int(budget/m.Stocks[stock].Cost)-others), others)) * m.Stocks[stock].Cost
		}
		for try, s := 0, stock; try < triesForWidth; try, s = try+1, m.nearby(stock) {
			if times := min(int(share/m.Stocks[s].Cost+1e-9), m.ledger.Left[s]-taken[s]); times > 0 {
				cost := float64(times) * m.Stocks[s].Cost
				bundles[i], share, budget = append(bundles[i], problem.Cut{Stock: s, Times: times}), share-cost, budget-cost
				taken[s] += times
			}
		}
		if bundles[i] == nil || budget < 0 {
			return nil
		}
	}
	return bundles
}

// nearby draws a stock of the same width; they stand side by side.
func (m *merger) nearby(stock int) int {
	other := min(max(stock+m.random.IntN(2*reach+1)-reach, 0), len(m.Stocks)-1)
	if !m.Stocks[other].SharesSetup(&m.Stocks[stock]) {
		return stock
	}
	return other
}
