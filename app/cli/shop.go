package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"slitplan/app/figures"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/shop"
	"slitplan/solver/model"
)

// shopFlags give a job the shop's rules.
type shopFlags struct {
	profile string
	rules   ruleFlag
	horizon time.Time
}

func (s *shopFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&s.profile, "shop", "",
		"take the rules that the input leaves open from a `SHOP`: transformer, service-centre, paper, or a profile's or a project's file")
	flags.Var(&s.rules, "rule", "set a rule, price or tolerance in mm and kg, such as min_rewind=2500 or over_percent=10 (repeatable)")
	flags.Var(dateFlag{&s.horizon}, "horizon", "take orders that are due after this day as fillers")
}

func (s *shopFlags) given() bool { return s.profile != "" || len(s.rules) > 0 || !s.horizon.IsZero() }

// apply lets a flag beat the input, and the input the profile.
func (s *shopFlags) apply(c console, work operation.Work) (operation.Work, error) {
	if !s.given() {
		return work, nil
	}
	if s.profile != "" {
		profile, err := s.load(c)
		if err != nil {
			return work, err
		}
		work = work.InShop(profile)
	}
	work.Job = new(*work.Job)
	for _, rule := range s.rules {
		job, err := shop.WithRule(work.Job, rule.field, rule.text, locale.Locale{})
		if err != nil {
			return work, err
		}
		work.Job = job
	}
	if !s.horizon.IsZero() {
		work.Job.Horizon = model.DateOf(s.horizon)
	}
	return work.Settled(), nil
}

// path is the profile's file, or "" for a suggestion.
func (s *shopFlags) path() string {
	if slices.Contains(shop.Kinds(), s.kind()) {
		return ""
	}
	return s.profile
}

func (s *shopFlags) kind() shop.Kind {
	return shop.Kind(strings.Replace(strings.ToLower(s.profile), "center", "centre", 1))
}

func (s *shopFlags) load(c console) (shop.Profile, error) {
	if s.path() == "" {
		return shop.Suggested(s.kind()), nil
	}
	profile, warnings, err := project.LoadProfile(s.profile)
	if errors.Is(err, os.ErrNotExist) && !strings.ContainsAny(s.profile, `./\`) {
		return profile, badUsage("there is no shop %q: choose one of %v, or give a file", s.profile, shop.Kinds())
	}
	list(c.stderr, "warning", warnings)
	return profile, err
}

// ruleFlag is the values of --rule, in the order of the command line.
type ruleFlag []typedRule

type typedRule struct {
	field model.Field
	text  string
}

func (f *ruleFlag) String() string { return "" }
func (f *ruleFlag) Type() string   { return "FIELD=VALUE" }
func (f *ruleFlag) Set(setting string) error {
	name, text, found := strings.Cut(setting, "=")
	field, known := model.Field(strings.ToLower(strings.TrimSpace(name))), fields.Kept(model.TableRules)
	if !found || !slices.Contains(known, field) {
		return fmt.Errorf("write FIELD=VALUE, where FIELD is one of %v", known)
	}
	*f = append(*f, typedRule{field, text})
	_, err := shop.WithRule(&model.Job{}, field, text, locale.Locale{})
	return err
}

// flagsFor returns the flags that apply a cure to the job.
func flagsFor(cure figures.Cure, job *model.Job) string {
	var flags []string
	before, after := fields.At(job, model.TableRules, 0), fields.At(operation.Work{Job: job}.Cured(cure).Job, model.TableRules, 0)
	for _, field := range fields.Kept(model.TableRules) {
		if text := after.Exact(field); text != before.Exact(field) {
			flags = append(flags, "--rule "+quoted(string(field)+"="+text))
		}
	}
	if cure.Objective != "" {
		flags = append(flags, "--objective "+string(cure.Objective))
	}
	return strings.Join(flags, " ")
}

func quoted(word string) string {
	if strings.ContainsAny(word, " ;") {
		return `"` + word + `"`
	}
	return word
}
