// Package whole restates a problem as a job of format 1, so that the search for whole rolls can work on it.
// Orders that can share any whole roll become one material, and each roll goes to one such material on one machine.
// Every plan of that job therefore keeps the shop rules. Fillers and tolerances below the aim go unused.
package whole

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// margin is the stock that a team should keep for each kg that its orders need.
const margin = 1.3

// View is the job of format 1. Its orders are named by their numbers in the problem.
type View struct {
	*model.Job
	from  *shop.Problem
	rolls []option // beside the job's
}

// team is orders that can all share the rolls of its options.
type team struct {
	orders  []int32
	options []option // by stock
	needKg  float64
	gotKg   float64
	reel    float64
}

type option struct {
	stock int
	shop.Layout
}

// Of returns the view. Once the meter runs out, the remaining orders are left out.
func Of(p *shop.Problem, meter work.Meter) *View {
	v := &View{Job: &model.Job{Format: model.Format}, from: p}
	teams := v.teams(meter)
	for g, limit := range p.LossLimits {
		v.Groups = append(v.Groups, model.Group{ID: strconv.Itoa(g), MaxLossWKg: limit})
	}
	for t, team := range teams {
		for _, o := range team.orders {
			v.addOrder(o, t)
		}
	}
	v.shareOut(teams)
	return v
}

func (v *View) teams(meter work.Meter) (teams []*team) {
	p := v.from
	var orders []int32
	for o := range int32(len(p.Orders)) {
		if p.Start.Need(o) > 0 {
			orders = append(orders, o)
		}
	}
	slices.SortStableFunc(orders, func(a, b int32) int { return cmp.Compare(p.Start.Need(b), p.Start.Need(a)) })
	alike := map[uint64]*team{}
	for _, o := range orders {
		if t := alike[v.likeness(o)]; t != nil {
			t.orders, t.needKg = append(t.orders, o), t.needKg+p.Start.Need(o)
			continue
		}
		if !meter.Spend(100 * len(p.Stocks) * (2 + len(teams))) {
			break
		}
		own := v.ownOptions(o)
		if len(own) == 0 {
			continue
		}
		t := slices.IndexFunc(teams, func(t *team) bool { return v.join(t, o, own) })
		if t < 0 {
			t, teams = len(teams), append(teams, &team{orders: []int32{o}, options: own, needKg: p.Start.Need(o), reel: p.Orders[o].Reel})
		}
		alike[v.likeness(o)] = teams[t]
	}
	return teams
}

// likeness is equal for orders without coil limits that the same menus serve at the same price. They can join the same team.
func (v *View) likeness(o int32) (hash uint64) {
	if order := &v.from.Orders[o]; order.Reel != 0 || order.Part != (shop.Span{Max: math.Inf(1)}) {
		return problem.Mix(uint64(o) + 1)
	}
	for _, menu := range v.from.Menus {
		hash = problem.Mix(hash + math.Float64bits(menu.Saves[o]))
	}
	return hash
}

// ownOptions lists the rolls that can serve the order whole: those of its own material, if there are enough.
func (v *View) ownOptions(o int32) []option {
	p := v.from
	var all, own []option
	for _, stock := range p.Start.Stocked() {
		kind := p.Stocks[stock].Kind
		for s := range kind.Settings {
			with, allowed := v.with(option{stock, shop.Layout{Setting: &kind.Settings[s], Part: shop.Span{Max: math.Inf(1)}}}, o)
			if !allowed {
				continue
			}
			if all = append(all, with); with.Setting.Saves[o] == 1 {
				own = append(own, with)
			}
		}
	}
	if kg, _ := v.weigh(own, o); kg >= margin*p.Start.Need(o) {
		return own
	}
	if _, fitting := v.weigh(all, o); fitting == 0 {
		return nil
	}
	return all
}

// with reports whether the order may be on the option's roll, or is too wide for it anyway.
func (v *View) with(opt option, o int32) (option, bool) {
	if !opt.Setting.Fits(&v.from.Orders[o]) {
		return opt, opt.Setting.Serves(o)
	}
	opt.Part = opt.Part.Meet(opt.Setting.Kind.Parts[o])
	return opt, opt.Setting.Serves(o) && opt.Part.Min <= opt.Part.Max && opt.Divides(v.from.Stocks[opt.stock].Length)
}

// weigh returns the weight of the options' rolls, and of those wide enough for the order.
func (v *View) weigh(options []option, o int32) (kg, fitting float64) {
	for i, opt := range options {
		if i == 0 || opt.stock != options[i-1].stock {
			rolls := float64(v.from.Start.Left[opt.stock]) * v.from.Stocks[opt.stock].Kg
			if kg += rolls; opt.Setting.Fits(&v.from.Orders[o]) {
				fitting += rolls
			}
		}
	}
	return kg, fitting
}

// join adds the order to the team if that leaves both enough rolls, or costs neither any.
func (v *View) join(t *team, o int32, own []option) bool {
	need, reel := v.from.Start.Need(o), v.from.Orders[o].Reel
	if reel != 0 && t.reel != 0 && reel != t.reel {
		return false
	}
	var options []option
	for _, opt := range t.options {
		_, liked := slices.BinarySearchFunc(own, opt.stock, func(other option, stock int) int { return other.stock - stock })
		if with, allowed := v.with(opt, o); allowed && liked {
			options = append(options, with)
		}
	}
	kg, fitting := v.weigh(options, o)
	teamKg, _ := v.weigh(t.options, o)
	_, ownKg := v.weigh(own, o)
	if fitting == 0 || kg < min(teamKg, margin*(t.needKg+need)) || fitting < min(ownKg, margin*need) {
		return false
	}
	t.orders, t.options, t.needKg, t.reel = append(t.orders, o), options, t.needKg+need, cmp.Or(t.reel, reel)
	return true
}

// shareOut gives each stock to the teams that have least for their need, each on the machine that leaves it most room.
func (v *View) shareOut(teams []*team) {
	type taker struct {
		team int
		option
	}
	for _, stock := range v.from.Start.Stocked() {
		var takers []taker
		for t, team := range teams {
			count := 0
			for count < len(team.options) && team.options[count].stock == stock {
				count++
			}
			if count > 0 {
				roomiest := slices.MaxFunc(team.options[:count], func(a, b option) int {
					return cmp.Or(cmp.Compare(a.Setting.Widest(), b.Setting.Widest()), a.Setting.Knives-b.Setting.Knives)
				})
				takers, team.options = append(takers, taker{t, roomiest}), team.options[count:]
			}
		}
		supply := func(t taker) float64 { return teams[t.team].gotKg / teams[t.team].needKg }
		slices.SortStableFunc(takers, func(a, b taker) int { return cmp.Compare(supply(a), supply(b)) })
		left := v.from.Start.Left[stock]
		for i, t := range takers[:min(len(takers), left)] {
			count := (left + len(takers) - i - 1) / (len(takers) - i)
			v.addRoll(t.option, t.team, count)
			teams[t.team].gotKg, left = teams[t.team].gotKg+float64(count)*v.from.Stocks[stock].Kg, left-count
		}
	}
}
