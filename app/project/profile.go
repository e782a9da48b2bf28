package project

import (
	"path/filepath"

	"slitplan/app/shop"
	"slitplan/solver/model"
)

// ProfileExtension ends the name of a file with a shop profile.
const ProfileExtension = ".slitshop"

type profileFile struct {
	Format int `json:"format"`
	shop.Profile
}

// LoadProfile reads a shop profile, or takes it from a project or a job. The messages are warnings, and the error is an *Error.
func LoadProfile(path string) (shop.Profile, []model.Message, error) {
	data, err := readFile(path)
	if err != nil {
		return shop.Profile{}, nil, err
	}
	return parseProfile(filepath.Base(path), data)
}

func parseProfile(name string, data []byte) (_ shop.Profile, warnings []model.Message, _ error) {
	head, err := readHead(name, data)
	var file profileFile
	switch {
	case err != nil:
	case bool(head.Rolls || head.Cuts):
		var whole *Project
		if whole, warnings, err = parse(name, data); err == nil {
			file.Profile = whole.Profile()
		}
	default:
		warnings, err = decode(name, data, &file)
	}
	if err != nil {
		return shop.Profile{}, nil, err
	}
	faults := Settings{Objective: file.Objective, SetupKg: file.SetupKg}.Faults()
	for _, fault := range model.Validate(file.Job()) {
		faults = append(faults, fault.Placed())
	}
	for i, fault := range faults {
		faults[i] = model.Say("{0}: {1}", model.Text(name), fault)
	}
	if len(faults) > 0 {
		return shop.Profile{}, nil, refusal(faults...)
	}
	return file.Profile, warnings, nil
}

// Profile returns what of the project would hold for next week's too.
func (p *Project) Profile() shop.Profile {
	return shop.Profile{Objective: p.Settings.Objective, SetupKg: p.Settings.SetupKg}.WithRulesOf(p.Job)
}

// SaveProfile writes a shop profile, as Save does a project.
func SaveProfile(path string, profile shop.Profile) error {
	return store(path, profileFile{model.FormatShop, profile}, func(name string, data []byte) error {
		_, _, err := parseProfile(name, data)
		return err
	})
}
