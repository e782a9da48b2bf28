package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"time"
)

// steel is a grain-oriented grade. Its name gives the guaranteed loss at 1.7 T and 50 Hz, and the thickness.
type steel struct {
	grade                string
	thicknessMm          float64
	leastLoss, mostLoss  float64
	millCoils, leftovers int
	pricePerKg           float64
}

const kgPerM3 = 7650

var (
	fine     = steel{"M085-23P", 0.23, 0.77, 0.85, 11, 7, 3.45}
	standard = steel{"M100-27P", 0.27, 0.89, 1.00, 15, 10, 2.90}
	plain    = steel{"M130-30S", 0.30, 1.16, 1.29, 10, 7, 2.35}
	monday   = time.Date(2026, time.March, 16, 0, 0, 0, 0, time.UTC)
)

func stockPage() page {
	p := page{name: "Stock", title: "Coil store, week 12", columns: []column{
		{"Coil no.", 14, ""}, {"Grade", 12, ""}, {"Thickness (mm)", 12, "0.00"}, {"Width (mm)", 10, ""}, {"Net weight (kg)", 12, "#,##0"},
		{"Length (m)", 10, "#,##0"}, {"Loss (W/kg)", 10, "0.00"}, {"Price (€/kg)", 10, "0.00"}, {"Location", 11, ""}, {"Use first", 8, ""},
		{"Edge trim (mm)", 11, ""}, {"Received", 12, "yyyy-mm-dd"},
	}}
	random := rand.New(rand.NewPCG(12, 2026))
	between := func(least, most float64) float64 { return least + random.Float64()*(most-least) }
	number := 4100
	for bay, s := range []steel{fine, standard, plain} {
		for i := range s.millCoils + s.leftovers {
			number += 1 + random.IntN(9)
			id, location := fmt.Sprintf("C-%d", number), fmt.Sprintf("%c-%02d", 'A'+bay, i+1)
			width, age := []float64{920, 950, 1000, 1000, 1020}[random.IntN(5)], random.IntN(60)
			var useFirst, trim any
			// A leftover has slit edges, which need no trim.
			if i >= s.millCoils {
				id, location = fmt.Sprintf("C-%d-R", number-400), fmt.Sprintf("R%d-%02d", bay+1, i-s.millCoils+1)
				width, age, trim = math.Round(between(125, 520)), 60+random.IntN(240), 0
			}
			if age > 240 {
				useFirst = "x"
			}
			kg := math.Round(width * between(2.8, 4.6))
			metres := math.Round(kg / kgPerM3 / (width * s.thicknessMm / 1e6))
			loss := math.Round(100*between(s.leastLoss, s.mostLoss)) / 100
			p.rows = append(p.rows, []any{id, s.grade, s.thicknessMm, width, kg, metres, loss, s.pricePerKg, location, useFirst, trim,
				monday.AddDate(0, 0, -age-3)})
		}
	}
	return p
}

// core is the stepped core of one transformer, or of a batch of small ones: wide strips in the middle, narrow ones outside.
type core struct {
	project, group string
	steel          steel
	maxLoss        float64
	dueInDays      int
	widthsAndKg    [][2]float64
}

var cores = []core{
	{"P-2611", "T1", fine, 0.81, 9, [][2]float64{{340, 4600}, {300, 3100}, {250, 2300}, {220, 1700}, {190, 1350}, {120, 780}}},
	{"P-2614", "T2", standard, 0.94, 11, [][2]float64{{420, 6200}, {380, 4100}, {320, 3300}, {240, 1750}, {150, 1050}}},
	{"P-2618", "T3", standard, 0.96, 16, [][2]float64{{210, 2900}, {170, 1800}, {140, 1250}, {110, 820}}},
	{"P-2620", "", plain, 0, 18, [][2]float64{{560, 1900}, {100, 330}, {62.5, 420}}},
}

func ordersPage() page {
	p := page{name: "Orders", title: "Core strip for weeks 13 and 14", columns: []column{
		{"Order no.", 12, ""}, {"Customer", 11, ""}, {"Grade", 12, ""}, {"Thickness (mm)", 12, "0.00"}, {"Strip width (mm)", 12, ""},
		{"Weight (kg)", 10, "#,##0"}, {"Tolerance (%)", 11, ""}, {"Min. coil weight (kg)", 13, "#,##0"},
		{"Max. coil weight (kg)", 13, "#,##0"}, {"Loss group", 9, ""}, {"Due date", 12, "yyyy-mm-dd"}, {"Filler", 8, ""},
	}}
	for i, c := range cores {
		for step, strip := range c.widthsAndKg {
			// The Rules sheet has the usual tolerance. The small steps of a core have a wider one, and the big core limits its coils.
			var tolerance, minCoil, maxCoil any
			if strip[1] < 1000 {
				tolerance = "+25/-0"
			}
			if c.group == "T1" {
				minCoil, maxCoil = 150, 1200
			}
			p.rows = append(p.rows, []any{fmt.Sprintf("%d-%d", 701+i, step+1), c.project, c.steel.grade, c.steel.thicknessMm,
				strip[0], strip[1], tolerance, minCoil, maxCoil, c.group, monday.AddDate(0, 0, c.dueInDays)})
		}
	}
	p.rows = append(p.rows, []any{"Shelf 80", "Stock size", standard.grade, standard.thicknessMm, 80, 900, nil, nil, nil, nil, nil, "x"})
	return p
}

func groupsPage() page {
	p := page{name: "Groups", title: "Mean core loss that each transformer may have",
		columns: []column{{"Loss group", 14, ""}, {"Max. loss (W/kg)", 18, "0.00"}}}
	for _, c := range cores {
		if c.group != "" {
			p.rows = append(p.rows, []any{c.group, c.maxLoss})
		}
	}
	return p
}

func rulesPage() page {
	return page{name: "Rules", title: "Slitting line 1", columns: []column{{"Rule", 22, ""}, {"Value", 34, ""}}, rows: [][]any{
		{"Job name", "Sample: transformer cores, week 12"},
		{"Edge trim (mm)", 5},
		{"Kerf (mm)", 0},
		{"Max. strips", 10},
		{"Allowed rests (mm)", "0-20; 60+"},
		{"Max. runs", 2},
		{"Min. run (kg)", 600},
		{"Min. rewind (kg)", 800},
		{"Tolerance (%)", "+10/-2"},
		{"Density (kg/m³)", kgPerM3},
	}}
}
