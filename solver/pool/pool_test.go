package pool_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"slitplan/solver/pool"
)

// countdown's candidates are their own cost, and each step takes off what next says.
type countdown struct {
	best, goal int
	next       func(cost int, t *pool.Thread) int
	reviewed   []int
	seeded     int
	chores     int
}

func newCountdown(goal int, next func(int, *pool.Thread) int) *countdown {
	return &countdown{best: 1000, goal: goal, next: next}
}

func (c *countdown) Init(int) pool.Task[int] {
	c.seeded++
	return func(*pool.Thread) int { return 1000 }
}

func (c *countdown) Optimise(cost int) pool.Task[int] {
	return func(t *pool.Thread) int {
		t.Spend(100 + t.Rand.IntN(100))
		return c.next(cost, t)
	}
}

func (c *countdown) Review(cost int) float64 {
	c.best, c.reviewed = min(c.best, cost), append(c.reviewed, cost)
	return float64(cost)
}

func (c *countdown) Copy(cost int) int { return cost }
func (c *countdown) Gap() float64      { return float64(max(0, c.best-c.goal)) }

func (c *countdown) Chore() pool.Chore {
	if c.chores == 0 {
		return nil
	}
	c.chores--
	return func(*pool.Thread) func() { return func() { c.goal += 100 } }
}

func stuck(cost int, _ *pool.Thread) int { return cost }

var patient = pool.Threshold{Steps: 1 << 30}

func run(t *testing.T, config pool.Config, searches ...pool.Search[int]) pool.Result {
	t.Helper()
	result, err := pool.Run(t.Context(), searches, config)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func ExampleRun() {
	search := newCountdown(990, func(cost int, _ *pool.Thread) int { return cost - 1 })
	result, _ := pool.Run(context.Background(), []pool.Search[int]{search}, pool.Config{Threads: 4, Size: 4, Standing: patient})
	fmt.Println(search.best, result.Stop == pool.Closed)
	// Output: 990 true
}

func TestABudgetMakesRunsRepeatable(t *testing.T) {
	history := func(seed uint64) []int {
		search := newCountdown(-1e9, func(cost int, t *pool.Thread) int { return cost - t.Rand.IntN(5) })
		result := run(t, pool.Config{Threads: 5, Size: 7, Seed: seed, Budget: 20_000, Standing: patient}, search)
		if result.Stop != pool.Spent {
			t.Errorf("stopped for reason %v", result.Stop)
		}
		return search.reviewed
	}
	if first := history(1); !slices.Equal(first, history(1)) || slices.Equal(first, history(2)) {
		t.Error("the seed alone should decide the run")
	}
}

func TestStuckCandidatesRestartFromTheOldestReserveUntilThePoolIsEmpty(t *testing.T) {
	search := newCountdown(0, func(cost int, _ *pool.Thread) int { return max(cost-10, 970) })
	threshold := pool.Threshold{Steps: 3, Distance: 1}
	result := run(t, pool.Config{Size: 1, ReserveSize: 2, Standing: threshold, Potential: pool.Threshold{Steps: 3, Rate: 1}}, search)
	// The first three states are reserved, and the oldest is pushed out. The restart from 990 reserves 980 once more.
	want := []int{1000, 990, 980, 970, 970, 970, 970, 980, 970, 970, 970, 970, 970, 970, 970, 970, 970, 970, 970, 970}
	if !slices.Equal(search.reviewed, want) || result.Stop != pool.Emptied || result.Restarts != 3 {
		t.Errorf("got %v, %+v", search.reviewed, result)
	}
}

func TestReseedingKeepsThePoolFull(t *testing.T) {
	search := newCountdown(0, stuck)
	result := run(t, pool.Config{Size: 2, Budget: 10_000, Reseed: true, Standing: pool.Threshold{Steps: 2}}, search)
	if result.Stop != pool.Spent || search.seeded < 10 {
		t.Errorf("got %+v after %d seeds", result, search.seeded)
	}
}

func TestSearchesShareTheWorkByTheirGap(t *testing.T) {
	near, far := newCountdown(990, stuck), newCountdown(960, stuck)
	run(t, pool.Config{Size: 1, Budget: 1_000_000, Standing: patient}, near, far)
	if ratio := float64(len(far.reviewed)) / float64(len(near.reviewed)); ratio < 3.8 || ratio > 4.2 {
		t.Errorf("four times the gap got %.2f times the work", ratio)
	}
}

func TestAChoreCanCloseTheGap(t *testing.T) {
	search := newCountdown(0, stuck)
	search.chores = 10
	if result := run(t, pool.Config{Threads: 3, Standing: patient}, search); result.Stop != pool.Closed {
		t.Errorf("got %+v", result)
	}
}

func TestAReportCanCancelTheRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	config := pool.Config{Threads: 3, Standing: patient, Report: func(pool.Result) { cancel() }}
	result, err := pool.Run(ctx, []pool.Search[int]{newCountdown(0, stuck)}, config)
	if err != nil || result.Stop != pool.Cancelled || result.TimeUp {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestADeadlineIsToldFromAStop(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	result, err := pool.Run(ctx, []pool.Search[int]{newCountdown(0, stuck)}, pool.Config{Standing: patient})
	if err != nil || result.Stop != pool.Cancelled || !result.TimeUp {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestRenewedRestartsOutlastTheLastGain(t *testing.T) {
	for renew, want := range map[bool]pool.Stop{false: pool.Emptied, true: pool.Spent} {
		config := pool.Config{
			Size: 2, ReserveSize: 4, Budget: 100_000, Renew: renew,
			Standing: pool.Threshold{Steps: 9, Distance: 0.1, Rate: -1}, Potential: pool.Threshold{Steps: 3, Distance: 0.1, Rate: -1},
		}
		if result := run(t, config, newCountdown(0, stuck)); result.Stop != want {
			t.Errorf("renew %v: got %+v", renew, result)
		}
	}
}

func TestAPanicEndsTheRunWithAnError(t *testing.T) {
	for _, budget := range []int64{0, 1e9} {
		search := newCountdown(0, func(int, *pool.Thread) int { panic("boom") })
		_, err := pool.Run(t.Context(), []pool.Search[int]{search}, pool.Config{Threads: 3, Budget: budget, Standing: patient})
		if failure, ok := errors.AsType[*pool.PanicError](err); !ok || failure.Value != "boom" {
			t.Errorf("got %v", err)
		}
	}
}
