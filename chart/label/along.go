package label

import (
	"math"

	"frankplates/chart/sheet"
)

// A Spot is the place of a label: where the origin of its text goes, and how it is turned.
type Spot struct {
	At    sheet.Point
	Angle float64
	// Leader, if there is one, runs from the line to the label.
	Leader sheet.Path
	// Distance says how far along its line the label stands.
	Distance float64
}

// A Wish says where along a line a label should go.
type Wish struct {
	Ink   sheet.Rect // of the text, about its origin
	Near  float64    // the best distance along the line
	Reach float64    // how far from there will do
	// Inline asks for a label that interrupts the line. Otherwise it stands
	// beside the line where it can, so that the line stays whole for a ruler.
	Inline bool
	// Repeat says that the line has a name elsewhere, so that a leader may cross only one other line.
	Repeat bool
}

// Spaces around a label, in heights of its text.
const (
	halo     = 0.2  // of bare paper on every side
	endHalo  = 0.35 // before and after it
	standOff = 0.3  // between a line and the name beside it
	// A name beside its line is at least this far from any other line, so it is
	// plainly nearer to its own.
	aloof = 1.0
	// From this distance on, a neighbour no longer matters.
	distant = 2.2
)

// tallestLine keeps the margin of a label of several lines in proportion, in mm.
const tallestLine = 3.5

func margin(ink sheet.Rect) sheet.Point {
	return sheet.Pt(endHalo, halo).Mul(min(ink.Height(), tallestLine))
}

// A quad is the paper that a label needs, corner by corner.
type quad [4]sheet.Point

func (s Spot) area(ink sheet.Rect) quad { return quadAt(s.At, sheet.Heading(s.Angle), ink) }

func quadAt(at, heading sheet.Point, ink sheet.Rect) quad {
	low, high := ink.Min.Sub(margin(ink)), ink.Max.Add(margin(ink))
	corners := quad{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}}
	for i, corner := range corners {
		corners[i] = at.Add(corner.Turn(heading))
	}
	return corners
}

// distances yields places along a line for a wish, nearest first, with how far
// each is from the best one as a fraction of the reach.
func (w Wish) distances(l *Line, length float64) func(yield func(distance, detour float64) bool) {
	return func(yield func(float64, float64) bool) {
		step := w.Ink.Height()
		near := min(max(w.Near, length/2), l.Len()-length/2)
		for offset := 0.0; offset <= w.Reach; offset += step {
			for side, distance := range [...]float64{near + offset, near - offset} {
				if distance < length/2 || distance > l.Len()-length/2 || (side == 1 && offset == 0) {
					continue
				}
				if !yield(distance, offset/max(w.Reach, step)) {
					return
				}
			}
		}
	}
}

// deadEnds are the last places along a line that had no room, and so rule out
// their surroundings. There are two, since a search goes both ways.
type deadEnds struct {
	at    [2]float64
	reach float64
}

func newDeadEnds(reach float64) deadEnds {
	return deadEnds{[2]float64{math.Inf(1), math.Inf(1)}, reach}
}

func (d *deadEnds) add(distance float64) { d.at = [2]float64{distance, d.at[0]} }

func (d *deadEnds) near(distance float64) bool {
	return math.Abs(distance-d.at[0]) < d.reach || math.Abs(distance-d.at[1]) < d.reach
}

// Along finds a place for a label beside its line or in it, and reserves it.
func (b *Board) Along(l *Line, w Wish) (best Spot, ok bool) {
	height := w.Ink.Height()
	length := w.Ink.Width() + 2*endHalo*height
	lowest, inlineCost := math.Inf(1), 1.0
	if w.Inline {
		inlineCost = 0
	}
	inlineRoom := (0.5 + halo + 0.1) * height
	narrows := newDeadEnds(length / 2)
	for distance, detour := range w.distances(l, length) {
		if detour >= lowest {
			break
		}
		if narrows.near(distance) {
			continue
		}
		s := l.station(distance, length)
		if s.bow[0]+s.bow[1] > height/2 {
			continue
		}
		// To beat the best place so far, a name beside the line needs ever more to spare.
		needed := max(aloof, distant-(lowest-detour))
		within, beside, limit := inlineRoom, (standOff+1+needed)*height, (standOff+1+distant)*height
		if w.Inline {
			beside, limit = math.Inf(1), inlineRoom
		} else if detour+inlineCost >= lowest {
			within = math.Inf(1)
		}
		// A look straight across is quick, and a narrows rules out every place that would span it.
		if !b.survey(&s, l.id, 0, min(beside, limit), within, beside) {
			narrows.add(distance)
			continue
		}
		if !b.survey(&s, l.id, length+height/2, limit, within, beside) {
			continue
		}
		consider := func(offset, cost float64) {
			if cost += detour; cost < lowest {
				if spot := s.spot(w.Ink, offset); b.vacant(spot.area(w.Ink)) {
					best, lowest = spot, cost
				}
			}
		}
		if min(s.room[0], s.room[1]) >= inlineRoom {
			consider((s.bow[0]-s.bow[1])/2, inlineCost)
		}
		for side, sign := range [...]float64{1, -1} {
			foot := s.bow[side] + standOff*height
			if spare := (s.room[side]-foot)/height - 1; !w.Inline && spare >= aloof && s.room[1-side] > 0.2*height {
				crowding := (distant - min(spare, distant)) + 0.6*max(0, 1-s.room[1-side]/height)
				consider(sign*(foot+height/2), crowding+0.25*float64(side))
			}
		}
	}
	return b.settle(best, w.Ink, lowest)
}

// settle reserves the spot that a search has found, and keeps later labels off its leader.
func (b *Board) settle(spot Spot, ink sheet.Rect, cost float64) (Spot, bool) {
	if math.IsInf(cost, 1) {
		return Spot{}, false
	}
	area := spot.area(ink)
	b.Reserve(area[:])
	if spot.Leader != nil {
		b.Add(spot.Leader)
	}
	return spot, true
}
