package figures

import (
	"slitplan/solver/model"
)

// Piece is a physical roll with its runs, or several equal rolls that are cut alike.
type Piece struct {
	model.Piece
	Number int // of its first roll
	// What the runs leave of each roll returns to stock as RewindID. Its length and diameter are 0 where they are unknown.
	RewindID        string
	RewoundM        float64
	RewoundDiameter model.Width
}

// Setup is cuts with one layout that follow each other on one machine. They lie within Cuts[First:End],
// as may other machines' cuts; see CutsOf.
type Setup struct {
	First, End int
	Rolls      int
	Number     int
	Machine    string
}

// Machine is a slitter's sequence and load.
type Machine struct {
	ID            string
	Cuts          []int // indices in Figures.Cuts, in cutting order
	Rolls, Setups int
	Kg            float64
	LengthM       float64 // 0 unless every run's length is known
}

// CutsOf returns the indices in Cuts of the set-up with this index.
func (f *Figures) CutsOf(setup int) []int {
	var cuts []int
	for i := f.Setups[setup].First; i < f.Setups[setup].End; i++ {
		if f.Cuts[i].Setup == setup {
			cuts = append(cuts, i)
		}
	}
	return cuts
}

// addCuts takes the stock ids from named.
func (f *Figures) addCuts(named []model.Cut) {
	index := f.Job.Index()
	for i, planned := range f.Plan.Cuts {
		planned.RestID = named[i].RestID
		f.Cuts = append(f.Cuts, Measure(f.Job, index, planned))
	}
	for _, runs := range index.Pieces(f.Plan.Cuts) {
		piece := Piece{Piece: runs, RewindID: named[runs.Runs[len(runs.Runs)-1]].RewindID}
		piece.RewoundM = metresOf(f.Job, piece.Roll, piece.RewoundKg)
		piece.RewoundDiameter = diameter(f.Job, piece.Roll, piece.RewoundKg, piece.Roll.Core)
		f.placeRuns(piece)
		f.Pieces = append(f.Pieces, piece)
	}
}

// placeRuns lays the runs end to end along the roll.
func (f *Figures) placeRuns(piece Piece) {
	kg, metres := 0.0, 0.0
	for step, i := range piece.Runs {
		cut := &f.Cuts[i]
		cut.Piece, cut.Step, cut.Steps, cut.Stops = len(f.Pieces), step+1, len(piece.Runs), step < piece.Stops()
		cut.StartKg, cut.StartM = kg, metres
		kg, metres = kg+cut.RunKg, metres+cut.RunM
		cut.StopKg, cut.StopM = kg, metres
		cut.Labels = cut.Parts * cut.Strips
		if cut.Reusable {
			cut.Labels += cut.Parts
		}
		if cut.Step < cut.Steps {
			cut.Next = piece.Runs[step+1]
		} else if piece.RewoundKg > 0 {
			cut.Labels++
		}
	}
}

// addSetups leaves each set-up with the number that its cuts state. Equal neighbours that were printed as two set-ups stay two.
func (f *Figures) addSetups() {
	type mounted struct {
		setup int
		key   string
	}
	onMachine := map[string]mounted{}
	for i := range f.Cuts {
		cut, stated := &f.Cuts[i], f.Plan.Cuts[i].SetupNumber
		key, last := f.setupKey(i), onMachine[cut.Machine]
		if key != last.key || stated > 0 && f.Setups[last.setup].Number > 0 && stated != f.Setups[last.setup].Number {
			last = mounted{len(f.Setups), key}
			onMachine[cut.Machine], f.Setups = last, append(f.Setups, Setup{First: i, Machine: cut.Machine})
		}
		setup := &f.Setups[last.setup]
		cut.Setup, setup.End, setup.Rolls, setup.Number = last.setup, i+1, setup.Rolls+cut.Times, max(setup.Number, stated)
	}
}

func (f *Figures) setupKey(cut int) string {
	return f.Job.SetupKey(f.Cuts[cut].Roll, &f.Plan.Cuts[cut])
}

func (f *Figures) addMachines() {
	listed := map[string]bool{}
	for i := range f.Job.Machines {
		if id := f.Job.Machines[i].ID; !listed[id] {
			listed[id], f.Machines = true, append(f.Machines, f.loadOf(id))
		}
	}
}

func (f *Figures) loadOf(id string) Machine {
	machine, mounted, measured := Machine{ID: id}, map[int]bool{}, true
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		if cut.Machine != id {
			continue
		}
		if !mounted[cut.Piece] {
			mounted[cut.Piece], machine.Rolls = true, machine.Rolls+cut.Times
		}
		if f.Setups[cut.Setup].First == i {
			machine.Setups++
		}
		machine.Cuts, measured = append(machine.Cuts, i), measured && cut.RunM > 0
		machine.Kg += float64(cut.Times) * cut.RunKg
		machine.LengthM += float64(cut.Times) * cut.RunM
	}
	if !measured {
		machine.LengthM = 0
	}
	return machine
}
