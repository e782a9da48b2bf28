package model

// Cautions lists what is valid in the job but probably not meant.
func Cautions(job *Job) Faults {
	job = job.Effective()
	var faults Faults
	ordered, limited, machines := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for i := range job.Machines {
		machines[job.Machines[i].ID] = true
	}
	for i := range job.Orders {
		order := &job.Orders[i]
		if order.Excluded {
			continue
		}
		for _, material := range append([]string{order.Material}, order.Accepts...) {
			ordered[material], limited[material] = true, limited[material] || order.Group != ""
		}
		place{&faults, TableOrders, i, order.ID}.knownMachines(order.Machines, machines)
	}
	for i := range job.Rolls {
		roll := &job.Rolls[i]
		if roll.Excluded || !ordered[roll.Material] {
			continue
		}
		at := place{&faults, TableStock, i, roll.ID}
		if limited[roll.Material] && roll.LossWKg == 0 {
			at.add(FieldLoss, Say("it has no loss value, so the loss limits count it as 0 W/kg. Enter its loss, or exclude it."))
		}
		at.knownMachines(roll.Machines, machines)
		if len(job.Machines) > 0 && len(job.MachinesFor(roll)) == 0 {
			at.add(FieldMachines, Say("no slitter takes it, so it will not be cut. Check its width, weight and thickness against the slitters."))
		}
	}
	return faults
}

func (p place) knownMachines(named []string, machines map[string]bool) {
	for _, name := range named {
		if len(machines) > 0 && !machines[name] {
			p.add(FieldMachines, Say("there is no slitter {0}. Correct the name, or add the slitter.", Text(name)))
		}
	}
}
