package synthetic

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

func TestJobsAreValidAndTheirPlantedPlansServeThem(t *testing.T) {
	for _, family := range Families {
		job, planted := family.Job(1)
		shop := strings.HasPrefix(family.Name, "shop")
		if faults := model.Validate(job); len(faults) > 0 || (job.Format == model.FormatShop) != shop || len(job.Orders) < family.orders/2 {
			t.Errorf("%s: format %d with %d orders: %v", job.Name, job.Format, len(job.Orders), faults)
		}
		if planted == nil && !shop {
			continue
		}
		plan := model.NewPlan(job, planted, model.LeastWeight)
		if faults := model.Check(job, plan); len(faults) > 0 || plan.Status == model.Partial {
			t.Errorf("%s: the planted plan is %s: %v", job.Name, plan.Status, faults)
		}
	}
}

func TestTheSeedAloneDecidesTheJob(t *testing.T) {
	orders := func(seed uint64) []model.Order {
		job, _ := Families[len(Families)-2].Job(seed)
		return job.Orders
	}
	if first := orders(1); !cmp.Equal(first, orders(1)) || cmp.Equal(first, orders(2)) {
		t.Error("equal seeds should give equal jobs, and others not")
	}
}
