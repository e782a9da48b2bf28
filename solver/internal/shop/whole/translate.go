package whole

import (
	"math"
	"strconv"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
	"slitplan/solver/model"
)

func (v *View) addOrder(o int32, team int) {
	from := &v.from.Orders[o]
	order := model.Order{
		ID: strconv.Itoa(int(o)), Width: model.Width(from.Width), WeightKg: v.from.Start.Need(o),
		Material: strconv.Itoa(team), Priority: from.Rank + 1,
	}
	if !math.IsInf(from.Cap, 1) {
		order.MaxWeightKg = from.Cap - v.from.Start.GotKg[o]
	}
	if from.Group >= 0 {
		order.Group = strconv.Itoa(from.Group)
	}
	v.Orders = append(v.Orders, order)
}

func (v *View) addRoll(opt option, team, count int) {
	stock, s := &v.from.Stocks[opt.stock], opt.Setting
	roll := model.Roll{
		ID: strconv.Itoa(len(v.Rolls)), Width: model.Width(s.Kind.Width), WeightKg: stock.Kg, Count: count,
		Material: strconv.Itoa(team), LossWKg: stock.LossWKg, PricePerKg: stock.Rate, UseFirst: stock.UseFirst,
	}
	roll.EdgeTrim, roll.Kerf, roll.MaxStrips = new(model.Width(s.Kind.Width-s.Room+s.Kerf)/2), new(model.Width(s.Kerf)), new(s.Knives)
	for _, rests := range s.Rests {
		if rests.Min < s.ReuseFrom {
			roll.Rest = append(roll.Rest, model.Interval{Min: model.Width(rests.Min), Max: model.Width(min(rests.Max, s.ReuseFrom-1))})
		}
	}
	if s.ReuseFrom <= s.Room {
		roll.Rest = append(roll.Rest, model.Interval{Min: model.Width(s.ReuseFrom), Max: model.Unbounded})
	}
	if len(roll.Rest) > 0 {
		v.Rolls, v.rolls = append(v.Rolls, roll), append(v.rolls, opt)
	}
}

// Problems returns the view's independent problems. The least weight stands in for the least lost.
func (v *View) Problems(objective model.Objective) []*problem.Problem {
	if objective == model.LeastLost {
		objective = model.LeastWeight
	}
	return problem.Split(v.Job, objective, v.from.SetupKg)
}

// Pieces returns cuts of one of the view's problems in the terms of the problem with shop rules.
func (v *View) Pieces(p *problem.Problem, cuts []problem.Cut) (pieces []shop.Piece) {
	for _, cut := range p.JobCuts(v.Job, cuts) {
		roll, _ := strconv.Atoi(cut.Roll)
		var strips []shop.Strip
		for _, strip := range cut.Strips {
			order, _ := strconv.Atoi(strip.Order)
			strips = append(strips, shop.Strip{Order: int32(order), Count: int32(strip.Count)})
		}
		opt := v.rolls[roll]
		if layout, allowed := v.from.Combine(opt.Setting, strips); allowed {
			run := shop.Run{Layout: layout, Length: v.from.Stocks[opt.stock].Length}
			pieces = append(pieces, shop.Piece{Stock: opt.stock, Times: cut.Times, Runs: []shop.Run{run}})
		}
	}
	return pieces
}
