package derivation

import (
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/fiota/ftype"
)

// subtyping is the paper's figure of subtyping. The SL and SR rules mirror each other, so a case serves both.
func (v *validator) subtyping(sub Boxy, side Side, super Boxy) {
	given, other := sub, super
	if side == R {
		given, other = super, sub
	}
	v.require(isA[Plain](given), "there is a box on the wrong side")
	prefix := "S" + string(side) + "-"
	switch strings.TrimPrefix(v.node.Rule, prefix) {
	case "Box":
		v.rule(prefix+"Box", 0)
		v.require(other == Box{v.plain(given)}, "the box does not hold the other type")
	case "Unit":
		v.rule(prefix+"Unit", 0)
		v.require(sub == super && v.plain(sub).Is(core.UnitType), "the types are not both unit")
	case "TVar":
		v.rule(prefix+"TVar", 0)
		v.require(v.asPlain(sub, ftype.Variable) == v.asPlain(super, ftype.Variable), "the variables differ")
	case "Fun":
		v.rule(prefix+"Fun", 2)
		a1, b1 := v.asArrow(sub)
		a2, b2 := v.asArrow(super)
		v.premise(0, Subtyping{a2, side.other(), a1})
		v.premise(1, Subtyping{b1, side, b2})
	case "AllR":
		v.rule(prefix+"AllR", 1)
		v.require(!isA[Box](sub), "the subtype is a box")
		a, body := v.open(super)
		v.premise(0, Subtyping{sub, side, body}, a)
	case "AllL":
		v.rule(prefix+"AllL", 2)
		v.require(!isA[Box](super), "the supertype is a box")
		guess := judgmentIn[Guess](v, 0)
		v.premise(0, guess)
		v.premise(1, Subtyping{Plain{v.Instantiate(v.asPlain(sub, ftype.Forall), guess.Type)}, side, super})
	case "Data": // ours
		v.rule(prefix+"Data", 0)
		v.require(v.asPlain(sub, ftype.Data) == v.asPlain(super, ftype.Data), "the types differ")
	case "Tuple": // ours
		subs, supers := v.asPlain(sub, ftype.Tuple).Parts(), v.asPlain(super, ftype.Tuple).Parts()
		v.rule(prefix+"Tuple", len(subs))
		v.require(len(subs) == len(supers), "the tuples differ in length")
		for i := range subs {
			v.premise(i, Subtyping{Plain{subs[i]}, side, Plain{supers[i]}})
		}
	default:
		v.require(false, "there is no such rule for the judgment")
	}
}

// open returns the a and the A of ∀a. A, where a is what the first premise adds to the context.
func (v *validator) open(t Boxy) (a Entry, body Boxy) {
	adds := v.node.Premises[0].Adds
	v.require(len(adds) == 1 && adds[0].Variable == nil && adds[0].Type != nil, "the premise does not add one type variable")
	return adds[0], Plain{v.Instantiate(v.asPlain(t, ftype.Forall), adds[0].Type)}
}
