// A beam in numbers, one in symbols, and arithmetic on their results.
open Deflection

let numeric = Beam.SimplySupported(4).WithPointLoad(10, 1).Solve()
printfn "Left reaction: %O" numeric.Reactions[0].Force
printfn "Shear at the left end: %O" (numeric.Shear.At(0))
printfn "Moment under the load: %g" (numeric.Evaluate().Moment.At(1.0))

let cantilever = Beam.Cantilever("L").WithPointLoad("P", "L")
let tip = cantilever.Solve().Deflection.At("L")
let length = Expr.Symbol "L"
printfn "Twice the tip deflection, per length cubed: %O" (tip * 2.0 / length ** 3)
printfn "With L = 2: %O" (tip.Substitute(("L", 2)))
printfn "As a number: %g" (tip.Evaluate(("L", 2.0), ("P", 3.0), ("E", 200.0), ("I", 0.5)))

let sized = cantilever.WithValues(("L", 2), ("P", 3.0), ("E", 200), ("I", "1/2")).Solve()
printfn "In thousandths: %g" ((1000 * sized.Deflection.At("L")).ToDouble())
printfn "%O" (sized.Deflection.At("L").Check("-PL^3/3EI").Outcome)
