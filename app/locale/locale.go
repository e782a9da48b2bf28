// Package locale words messages and numbers in the planner's language and units.
package locale

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"sync"

	"slitplan/assets"
	"slitplan/solver/model"
)

// Language is a language of the window and the printouts.
type Language string

// The languages.
const (
	English Language = "en"
	German  Language = "de"
)

// Units is a system of units.
type Units string

// The systems of units.
const (
	Metric   Units = "metric"   // mm, kg, m
	Imperial Units = "imperial" // in, lb, ft
)

// Locale is how a planner reads. The zero Locale is English and metric.
type Locale struct {
	Language Language `json:"language,omitempty"`
	Units    Units    `json:"units,omitempty"`
	// Region is a tag such as "fr-FR" that decides how numbers are written. Empty follows Language.
	Region string `json:"region,omitempty"`
	// ByLength shows weights as the areas that they stand for; see For.
	ByLength bool `json:"-"`
}

// For returns the locale in which to show the job: one planned by length has metres and square metres, and no weights.
func (l Locale) For(job *model.Job) Locale {
	l.ByLength = job.ByLength
	return l
}

// T translates a template and fills in its values; see model.Message. Give the template as a literal.
func (l Locale) T(template string, values ...fmt.Stringer) string {
	return l.Text(model.Message{Template: template, Values: values})
}

// Text words a message.
func (l Locale) Text(message model.Message) string {
	template := message.Template
	if l.Language == German {
		if translated, ok := german()[template]; ok {
			template = translated
		}
	}
	return message.Fill(template, l.show)
}

func (l Locale) show(value fmt.Stringer) string {
	switch v := value.(type) {
	case model.Message:
		return l.Text(v)
	case model.Width:
		return l.ShortWidth(v) + " " + l.WidthUnit()
	case model.Kg:
		return l.statedWeight(float64(v)) + " " + l.WeightUnit()
	case model.Date:
		return l.Date(v)
	case model.Number:
		return l.Number(float64(v), 6)
	}
	return value.String()
}

// german panics on a damaged file, which is a fault of the build that the tests catch.
var german = sync.OnceValue(func() map[string]string {
	templates := map[string]string{}
	names, _ := fs.Glob(assets.Translations, "translations/de/*.json")
	for _, name := range names {
		data, err := assets.Translations.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &templates)
		}
		if err != nil {
			panic(fmt.Sprintf("%s: %v", name, err))
		}
	}
	return templates
})
