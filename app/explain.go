package app

import (
	"errors"

	"slitplan/app/crash"
	"slitplan/app/importer"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Explain words an error of this package for the planner.
func Explain(err error) []model.Message {
	if faults, ok := errors.AsType[model.Faults](err); ok {
		messages := make([]model.Message, len(faults))
		for i, fault := range faults {
			messages[i] = fault.Placed()
		}
		return messages
	}
	if ofFile, ok := errors.AsType[*project.Error](err); ok {
		return ofFile.Messages
	}
	if panicked, ok := errors.AsType[*crash.Error](err); ok {
		return []model.Message{panicked.Message()}
	}
	if problem, ok := errors.AsType[importer.Problem](err); ok {
		return []model.Message{problem.Placed()}
	}
	if refused, ok := errors.AsType[operation.Refusal](err); ok {
		return []model.Message{refused.Message}
	}
	return []model.Message{model.Say("{0}", model.Text(err.Error()))}
}
