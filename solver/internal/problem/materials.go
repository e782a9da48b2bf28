package problem

import "slitplan/solver/model"

// Lines are the rolls and orders of one material, as indices into the job.
type Lines struct {
	Rolls, Orders []int
	joinedTo      *Lines
}

func (l *Lines) root() *Lines {
	for l.joinedTo != nil {
		if l.joinedTo.joinedTo != nil {
			l.joinedTo = l.joinedTo.joinedTo
		}
		l = l.joinedTo
	}
	return l
}

func (l *Lines) join(other *Lines) {
	if l.root() != other.root() {
		l.root().joinedTo = other.root()
	}
}

// JoinMaterials lists the wanted materials in the job's sequence. Those that share a loss group, or serve one order, stand together.
func JoinMaterials(job *model.Job) [][]*Lines {
	var materials []*Lines
	byName, byGroup := map[string]*Lines{}, map[string]*Lines{}
	named := func(name string) *Lines {
		if byName[name] == nil {
			byName[name] = &Lines{}
			materials = append(materials, byName[name])
		}
		return byName[name]
	}
	for i := range job.Orders {
		order := &job.Orders[i]
		if order.Excluded {
			continue
		}
		material := named(order.Material)
		material.Orders = append(material.Orders, i)
		for _, accepted := range order.Accepts {
			named(accepted).join(material)
		}
		if first := byGroup[order.Group]; first == nil {
			byGroup[order.Group] = material
		} else if order.Group != "" {
			material.join(first)
		}
	}
	for i := range job.Rolls {
		if material := byName[job.Rolls[i].Material]; material != nil && !job.Rolls[i].Excluded {
			material.Rolls = append(material.Rolls, i)
		}
	}
	var joined [][]*Lines
	at := map[*Lines]int{}
	for _, material := range materials {
		if _, known := at[material.root()]; !known {
			at[material.root()], joined = len(joined), append(joined, nil)
		}
		joined[at[material.root()]] = append(joined[at[material.root()]], material)
	}
	return joined
}
