package coverage

import "slices"

// columns is a list of shapes. Rows share their tails.
type columns struct {
	first *shape
	rest  *columns
}

// A row is what is left to match of one case.
type row struct {
	columns *columns
	tests   int // how many of the columns are not wildcards
	index   int // of the case
	guarded bool
}

// with replaces a row's first column with the given ones.
func (r row) with(shapes ...*shape) row {
	if r.columns.first != nil {
		r.tests--
	}
	r.columns = r.columns.rest
	for _, s := range slices.Backward(shapes) {
		r.columns = &columns{s, r.columns}
		if s != nil {
			r.tests++
		}
	}
	return r
}

type search struct {
	reached []bool // by case
	budget  int
}

// explore marks the cases that some value reaches. If some value reaches none
// for certain, it returns one, as a list of shapes whose missing tail is all wildcards.
func (s *search) explore(rows []row) (example *columns, missing bool) {
	for ; len(rows) > 0 && rows[0].tests == 0; rows = rows[1:] {
		if s.reached[rows[0].index] = true; !rows[0].guarded {
			return nil, false
		}
	}
	if len(rows) == 0 {
		return nil, true
	}
	if s.budget < 0 {
		return nil, false
	}
	split := s.split(rows)
	for _, g := range split.groups {
		if found, ok := s.explore(s.specialize(split, g)); ok && !missing {
			example, missing = rebuild(g.head, found), true
		}
	}
	var other *shape
	if len(split.groups) > 0 {
		var incomplete bool
		if other, incomplete = missingHead(split.groups[0].head, func(h head) bool { return split.find(h) >= 0 }); !incomplete {
			return example, missing
		}
	}
	if found, ok := s.explore(s.specialize(split, group{})); ok {
		return &columns{other, found}, true
	}
	return example, missing
}

// A division sorts rows by the head in their first column, keeping their order.
type division struct {
	rows      []row // without alternatives in that column
	groups    []group
	byHead    map[head]int // indices in groups, once there are too many to search
	wildcards []int        // indices in rows
}

// A group is the rows that have one head.
type group struct {
	head
	rows []int // indices in those of the division
}

// find returns the index of a head's group, or -1.
func (d *division) find(h head) int {
	if d.byHead == nil {
		return slices.IndexFunc(d.groups, func(g group) bool { return g.head == h })
	}
	if i, ok := d.byHead[h]; ok {
		return i
	}
	return -1
}

// groupOf returns a head's group, which may be new.
func (d *division) groupOf(h head) *group {
	const few = 8
	if i := d.find(h); i >= 0 {
		return &d.groups[i]
	}
	d.groups = append(d.groups, group{head: h})
	if len(d.groups) == few {
		d.byHead = map[head]int{}
	}
	for i := len(d.byHead); d.byHead != nil && i < len(d.groups); i++ {
		d.byHead[d.groups[i].head] = i
	}
	return &d.groups[len(d.groups)-1]
}

func (s *search) split(rows []row) *division {
	d := &division{rows: make([]row, 0, len(rows))}
	var add func(r row)
	add = func(r row) {
		s.budget--
		first := r.columns.first
		switch {
		case first == nil:
			d.wildcards = append(d.wildcards, len(d.rows))
		case first.alternatives != nil:
			for _, alternative := range first.alternatives {
				add(r.with(alternative))
			}
			return
		default:
			g := d.groupOf(first.head)
			g.rows = append(g.rows, len(d.rows))
		}
		d.rows = append(d.rows, r)
	}
	for _, r := range rows {
		add(r)
	}
	return d
}

// specialize returns the rows for values with a group's head, up to the first that takes
// them all. The zero group stands for all the other heads.
func (s *search) specialize(d *division, g group) []row {
	var rows []row
	own, wildcards := g.rows, d.wildcards
	for len(own)+len(wildcards) > 0 && s.budget >= 0 {
		s.budget -= 1 + g.arity
		var next row
		if len(wildcards) == 0 || len(own) > 0 && own[0] < wildcards[0] {
			next, own = d.rows[own[0]], own[1:]
			next = next.with(next.columns.first.parts...)
		} else {
			next, wildcards = d.rows[wildcards[0]].with(make([]*shape, g.arity)...), wildcards[1:]
		}
		if rows = append(rows, next); next.tests == 0 && !next.guarded {
			break
		}
	}
	return rows
}

// rebuild puts the first columns of an example back under their head.
func rebuild(h head, example *columns) *columns {
	whole := &shape{head: h, parts: make([]*shape, h.arity)}
	for i := 0; i < h.arity && example != nil; i++ {
		whole.parts[i], example = example.first, example.rest
	}
	return &columns{whole, example}
}
