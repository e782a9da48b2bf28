package model

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Substitute lets rolls of one grade serve orders of another. A grade is some words of a material's name, or all of them;
// the name's other words, such as a mill or a coating, must stay the same. With both grades empty, only the thickness may differ.
type Substitute struct {
	Grade   string `json:"grade"`
	StandIn string `json:"stand_in"`
	// ThicknessToleranceMm is how far the roll's thickness may lie from the order's.
	ThicknessToleranceMm float64 `json:"thickness_tolerance_mm,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// Clone returns a copy that shares nothing with the line.
func (s *Substitute) Clone() Substitute {
	c := *s
	c.Unread = maps.Clone(s.Unread)
	return c
}

// materialSort is a material with its thickness, which is 0 when unknown.
type materialSort struct {
	name        string
	thicknessMm float64
}

// words returns the name's words in lower case with a space on each side, less the thickness; and that thickness.
// Where none is stated, a last word that is a small number is taken for it.
func (m materialSort) words() (string, float64) {
	const thickestInNameMm = 30
	words := slices.DeleteFunc(strings.Fields(strings.ToLower(m.name)), func(word string) bool { return word == "mm" })
	for i, word := range slices.Backward(words) {
		mm, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSuffix(word, "mm"), ",", "."), 64)
		implied := m.thicknessMm == 0 && i == len(words)-1 && mm > 0 && mm <= thickestInNameMm
		if err == nil && (implied || mm > 0 && mm == m.thicknessMm) {
			return spaced(slices.Delete(words, i, i+1)), mm
		}
	}
	return spaced(words), m.thicknessMm
}

func spaced(words []string) string { return " " + strings.Join(words, " ") + " " }

func folded(name string) string { return spaced(strings.Fields(strings.ToLower(name))) }

// standIns finds the stock's materials that the substitutes allow for an order.
type standIns struct {
	substitutes []Substitute
	byName      map[string][]string   // materials, by their folded names
	byGrade     map[string][]string   // materials, by their words
	thickness   map[string][2]float64 // the least and the greatest of a material
	known       map[materialSort][]string
}

func newStandIns(job *Job) *standIns {
	s := &standIns{job.Substitutes, map[string][]string{}, map[string][]string{}, map[string][2]float64{}, map[materialSort][]string{}}
	seen := map[materialSort]bool{}
	for i := 0; i < len(job.Rolls) && len(job.Substitutes) > 0; i++ {
		material := materialSort{job.Rolls[i].Material, job.Rolls[i].ThicknessMm}
		if seen[material] || job.Rolls[i].Excluded {
			continue
		}
		seen[material] = true
		grade, mm := material.words()
		span, known := s.thickness[material.name]
		if !known {
			span = [2]float64{mm, mm}
			s.byGrade[grade] = append(s.byGrade[grade], material.name)
			s.byName[folded(material.name)] = append(s.byName[folded(material.name)], material.name)
		}
		s.thickness[material.name] = [2]float64{min(span[0], mm), max(span[1], mm)}
	}
	return s
}

func (s *standIns) of(order *Order) []string {
	wanted := materialSort{order.Material, order.ThicknessMm}
	materials, known := s.known[wanted]
	if known || len(s.substitutes) == 0 {
		return materials
	}
	grade, mm := wanted.words()
	for _, substitute := range s.substitutes {
		from, to := folded(substitute.Grade), folded(substitute.StandIn)
		if from == folded(order.Material) && from != grade {
			materials = append(materials, s.byName[to]...) // whole names, which state their thicknesses themselves
		}
		if strings.TrimSpace(from) != "" && !strings.Contains(grade, from) {
			continue
		}
		for _, material := range s.byGrade[strings.Replace(grade, from, to, 1)] {
			span := s.thickness[material]
			off := max(math.Abs(span[0]-mm), math.Abs(span[1]-mm))
			if off <= substitute.ThicknessToleranceMm+1e-9 && (span[0] == 0) == (mm == 0) {
				materials = append(materials, material)
			}
		}
	}
	materials = slices.DeleteFunc(materials, func(material string) bool { return material == order.Material })
	s.known[wanted] = materials
	return materials
}
