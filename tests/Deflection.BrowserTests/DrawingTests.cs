using static Deflection.BrowserTests.Visit;

namespace Deflection.BrowserTests;

// Expected formulas and numbers are those of the standard tables.
public class DrawingTests(Site site) : IClassFixture<Site>
{
    [Fact]
    [Trait("Category", "Smoke")]
    public async Task A_newcomer_draws_two_spans_checks_an_answer_and_shares_it()
    {
        await using var visit = await Open(site);
        await visit.Click("#new");
        await visit.Enter("length", "6 m");
        await visit.Add("roller", await visit.Along(0.51m));
        await visit.Add("distributed", await visit.Along(0.2m));
        await visit.Drag(await visit.Spot("loads[0].to"), await visit.Along(1));
        await visit.Photograph("two-spans");
        await visit.Tab("practise");
        (await visit.Check("R_B = 18.75\nM_B = 5.625")).Should().SatisfyRespectively(
            verdict => verdict.Should().StartWith("Correct"), verdict => verdict.Should().StartWith("First slip. Wrong"));

        await using var friend = await Open(site, address: await visit.Copied(() => visit.Page.ClickAsync("#share")));
        (await friend.FileText()).Should().Be(await visit.FileText());
    }

    [Fact]
    public async Task A_drag_snaps_and_is_one_step_of_the_one_history()
    {
        await using var visit = await Open(site);
        await visit.Write(Files.Cantilever);
        await visit.Drag(await visit.Spot("loads[0]"), await visit.Along(0.51m));
        var dragged = Files.Cantilever.Replace("\"at\": \"2 m\"", "\"at\": \"1 m\"", StringComparison.Ordinal);
        (await visit.FileText()).Should().Be(dragged);
        (await visit.Text("#diagrams")).Should().Contain("−6.25");

        // A key in a field must not bring back a text that the file once had.
        await visit.Enter("loads[0].force", "4 kN");
        await visit.Press("z", "Control");
        (await visit.FileText()).Should().Be(dragged);
        (await visit.Value(Field("loads[0].force"))).Should().Be("3 kN");
        await visit.Click("#undo");
        (await visit.FileText()).Should().Be(Files.Cantilever);
        await visit.Press("y", "Control");
        await visit.Page.ReloadAsync();
        await visit.Solved();
        (await visit.FileText()).Should().Be(dragged);
    }

    [Fact]
    public async Task A_finger_adds_and_drags()
    {
        await using var visit = await Open(site, 390);
        await visit.Click("#new");
        await visit.Page.TapAsync("#add-point");
        var (x, y) = await visit.Along(0.5m);
        await visit.Page.Touchscreen.TapAsync(x, y);
        await visit.Solved();
        (x, y) = await visit.Spot("loads[0]");
        await visit.Page.Touchscreen.TouchStartAsync(x, y);
        await visit.Page.Touchscreen.TouchMoveAsync(x - 30, y);
        await visit.Page.Touchscreen.TouchMoveAsync((await visit.Along(0.25m)).X, y);
        await visit.Page.Touchscreen.TouchEndAsync();
        await visit.Until("document.querySelector('#text').value.includes('L/4')");
        await visit.Tab("answers");
        (await visit.Formulas()).Should().Contain(@"R_{A} = \frac{3 P}{4}");
    }

    [Fact]
    public async Task The_keyboard_adds_moves_edits_and_removes()
    {
        await using var visit = await Open(site);
        await visit.Click("#new");
        await visit.Tab("answers");
        await visit.Page.FocusAsync("#add-point");
        foreach (var key in new[] { "Enter", "ArrowLeft", "ArrowLeft", "Enter" })
        {
            await visit.Press(key);
        }

        (await visit.Page.EvaluateExpressionAsync<string>("document.activeElement.dataset.place")).Should().Be("loads[0].force");
        (await visit.Formulas()).Should().Contain(@"R_{A} = \frac{2 P}{3}");
        await visit.Page.FocusAsync("[data-part='loads[0]']");
        await visit.Press("Delete");
        (await visit.FileText()).Should().NotContain("loads");
    }

    // The wall of a bracket takes the load times its reach.
    [Fact]
    public async Task A_frame_is_drawn_on_the_grid()
    {
        await using var visit = await Open(site);
        await visit.Click("#new-frame");
        var (foot, top) = (await visit.Spot("points.A"), await visit.Spot("points.B"));
        await visit.Page.ClickAsync("#add-member");
        await visit.Drag(top, (top.X + ((foot.Y - top.Y) * 2 / 3) + 3, top.Y + 2));
        await visit.Add("point", await visit.Spot("points.C"));
        await visit.Photograph("bracket");
        await visit.Tab("practise");
        (await visit.Check("M_BC = -20")).Single().Should().StartWith("Correct");
        await visit.Page.FocusAsync("[data-part='points.C']");
        await visit.Press("ArrowRight");
        (await visit.Check("M_BC = -25")).Single().Should().StartWith("Correct");
    }

    [Fact]
    public async Task A_part_goes_alone_with_its_value_and_leaves_every_comment()
    {
        await using var visit = await Open(site);
        await visit.Write("""
            {
              "length": 6, // metres
              "supports": [{ "type": "fixed", "at": 0 }],
              "loads": [
                { "type": "couple", "at": 6, "moment": 1 }, // first
                { "type": "point", /* inside */ "at": 3, "force": "P" } // last
              ],
              "values": { "P": 2 } // a note
            }
            """);
        await visit.Choose("#parts", """["loads",1]""");
        var remover = await (await visit.Page.QuerySelectorAsync("#part button")).ClickablePointAsync();
        await visit.Page.Mouse.ClickAsync(remover.X, remover.Y);
        await visit.Page.Mouse.ClickAsync(remover.X, remover.Y, new() { Count = 2 });
        await visit.Solved();
        await visit.Enter("rigidity", "2");
        (await visit.FileText()).Should().ContainAll("couple", "6, // metres\n", "// first", "/* inside */", "// last", "// a note")
            .And.NotContain("\"P\"");
        (await visit.Texts("#fault .error")).Should().BeEmpty();
    }

    [Fact]
    public async Task An_error_is_in_view_in_words_and_marks_the_field_that_was_typed_in()
    {
        await using var visit = await Open(site, 390);
        await visit.Choose("#examples", "point-load");
        await visit.Enter("values.L", "4");
        await visit.Enter("values.a", "1");
        (await visit.Text("#fault")).Should().Contain("does not hold");
        (await visit.Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('[aria-invalid]')].map(each => "
            + "each.dataset.place)"))
            .Should().Equal("values.a");
        (await (await visit.Page.QuerySelectorAsync("#fault")).IsIntersectingViewportAsync(0.9m)).Should().BeTrue();
        await visit.Photograph("error-390");

        await visit.Write(Files.Cantilever.Replace("\"at\": \"2 m\"", "\"at\": \"3 m\"", StringComparison.Ordinal));
        (await visit.Text("#fault")).Should().StartWith("Load 1 (force at 3 m)").And.NotContain("loads[");
        await visit.Write("""{ "length": 2 "title": "" }""");
        (await visit.Text("#fault")).Should().Contain("is not expected here");
    }

    [Fact]
    public async Task An_unknown_order_is_settled_with_one_click()
    {
        await using var visit = await Open(site);
        await visit.Tab("answers");
        await visit.Write("""
            { "length": "L", "supports": [{ "type": "pin", "at": 0 }, { "type": "roller", "at": "b" }],
              "loads": [{ "type": "point", "at": "a", "force": "P" }] }
            """);
        await visit.Click(".error button");
        (await visit.Formulas()).Should().Contain(@"R_{B} = \frac{P a}{b}");
    }

    [Fact]
    public async Task No_new_part_is_an_error()
    {
        await using var visit = await Open(site);
        foreach (var example in new[] { "propped-cantilever", "floor-beam", "overhang" })
        {
            await visit.Choose("#examples", example);
            await visit.Add("spring", await visit.Along(0.4m));
            await visit.Add("couple", await visit.Along(0.6m));
            foreach (var kind in new[] { "linear", "inclined", "axialDistributed", "distributedCouple", "thermal", "selfWeight" })
            {
                await visit.Choose("#part select", kind);
                (await visit.Texts("#fault .error")).Should().BeEmpty($"{kind} in {example}");
            }
        }
    }
}
