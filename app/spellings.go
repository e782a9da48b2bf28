package app

import (
	"cmp"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// spellings holds the names that a job uses by their folded forms, so that "m0h0.27" is typed as the "M0H 0.27" in stock.
type spellings struct {
	materials, machines names
	// thicknesses holds the thickness of each material whose lines agree on one.
	thicknesses map[string]float64
}

type names map[string]string

func foldName(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }

func spellingsOf(job *model.Job) spellings {
	known := spellings{names{}, names{}, map[string]float64{}}
	addMaterial := func(material string, thicknessMm float64) {
		if earlier, seen := known.thicknesses[material]; !seen {
			known.materials.add(material)
			known.thicknesses[material] = thicknessMm
		} else if thicknessMm != 0 && thicknessMm != earlier {
			known.thicknesses[material] = 0
		}
	}
	for i := range job.Rolls {
		addMaterial(job.Rolls[i].Material, job.Rolls[i].ThicknessMm)
	}
	for i := range job.Orders {
		addMaterial(job.Orders[i].Material, job.Orders[i].ThicknessMm)
	}
	for i := range job.Machines {
		known.machines.add(job.Machines[i].ID)
	}
	return known
}

// giveThickness gives a line the thickness of its material, by which the slitters and the substitutes go.
func (s spellings) giveThickness(line fields.Line) {
	if material := line.Exact(model.FieldMaterial); material != "" && s.thicknesses[material] > 0 {
		line.SetNumber(model.FieldThickness, s.thicknesses[material])
	}
}

func (s spellings) of(cell Cell) string {
	switch cell.Field {
	case model.FieldMaterial:
		return s.materials.of(cell.Text)
	case model.FieldAccepts:
		return s.materials.ofList(cell.Text)
	case model.FieldMachines:
		return s.machines.ofList(cell.Text)
	}
	return cell.Text
}

func (n names) add(name string) {
	if _, taken := n[foldName(name)]; !taken {
		n[foldName(name)] = name
	}
}

func (n names) of(typed string) string { return cmp.Or(n[foldName(typed)], typed) }

func (n names) ofList(typed string) string {
	list := value.ParseNames(typed)
	for i, name := range list {
		list[i] = n.of(name)
	}
	return value.JoinNames(list)
}
