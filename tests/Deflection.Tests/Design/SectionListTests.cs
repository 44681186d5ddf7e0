namespace Deflection.Tests;

public class SectionListTests
{
    private const string European = """
        Designation;G;h;b;A;Iy;Wel.y;Wpl.y;iy;Avz;Iz;Wel.z;iz;It
        ;kg/m;mm;mm;mm2;mm4;mm3;mm3;mm;mm2;mm4;mm3;mm;mm4
        ;;;;x102;x104;x103;x103;x10;x102;x104;x103;x10;x104
        Series B
        B 200;22,4;200;100;28,5;1943;194;221;8,26;14,0;142;28,5;2,24;-
        """;

    private const string InWords = """
        Beams
        Section designation,,Mass per metre,Second moment of area,,Radius of gyration,,Elastic modulus,,Plastic modulus,,Area of section
        ,,,Axis y-y,Axis z-z,Axis y-y,Axis z-z,Axis y-y,Axis z-z,Axis y-y,Axis z-z,
        ,,kg/m,cm4,cm4,cm,cm,cm3,cm3,cm3,cm3,cm2
        B,200,22.4,1943,142,8.26,2.24,194,28.5,221,44.6,28.5
        """;

    [Theory]
    [InlineData(European)]
    [InlineData(InWords)]
    [InlineData("Profile,W kg/m,A cm2,Iz cm4,Iy cm4,iy cm,Wz cm3,Wy cm3,Sy cm3\nB 200,22.4,28.5,142,1943,8.26,28.5,194,110")]
    [InlineData("Shape,h/tw,A/cm²,Ix/cm⁴,Zx/cm³,Sx/cm³,Iy/cm⁴,Zy/cm³,Sy/cm³\nB 200,–,28.5,1943,221,194,142,44.6,28.5")]
    [InlineData("Shape,h/tw,A/cm²,Ix/cm⁴,Zx/cm³,Sx/cm³,Iy/cm⁴,Zy/cm³,Sy/cm³\nB 200,–,28.5,1943,194,221,142,28.5,44.6")]
    public void A_published_table_gives_either_axis(string csv)
    {
        var strong = SectionList.Parse(csv).Single();
        var weak = SectionList.Parse(csv, SectionAxis.Weak).Single();
        strong.Name.Should().Be("B 200");
        strong.Area.Is("285/10^5");
        strong.SecondMoment.Is("1943/10^8");
        strong.TopModulus.Is("194/10^6");
        strong.LateralSecondMoment.Is("142/10^8");
        weak.SecondMoment.Is("142/10^8");
        weak.TopModulus.Is("285/10^7");
    }

    [Theory]
    [InlineData("Shape,A,Ix,Iy\nWT,4.56,4.28,18.5", "4.28")]
    [InlineData("Shape,A,Iy,Iz\nT,4.56,4.28,18.5\nDeep T,9,90,20", "4.28")]
    [InlineData("Shape,A,Iy,Iz\nB,28.5,142,1943", "1943")]
    [InlineData("Shape,A,Ix,Iy,Iz\nB,28.5,7,1943,142", "1943")]
    public void The_axis_that_is_drawn_level_is_taken(string csv, string secondMoment) =>
        SectionList.Parse(csv)[0].SecondMoment.Is(secondMoment);

    [Fact]
    public void A_British_plastic_modulus_is_not_taken_for_the_elastic_one() =>
        SectionList.Parse("Designation,A (cm2),Ixx (cm4),Sxx (cm3)\nB,39.7,4413,393").Single().TopModulus.Should().BeNull();

    [Fact]
    public void A_name_keeps_its_series_and_tells_its_row_from_a_namesake() =>
        SectionList.Parse("Designation,,A,I\n254 x 146,x 43,5,6\n,x 37,4,5\nSHS,,1,1\nSHS,,2,2").Select(section => section.Name)
            .Should().Equal("254 x 146 x 43", "254 x 146 x 37", "SHS (row 4)", "SHS (row 5)");

    [Fact]
    public void The_AISC_database_is_in_inches_where_its_weights_say_so()
    {
        const string Headings = "Type,AISC_Manual_Label,W,A,Ix,Zx,Sx,Iy,Iz";
        var section =
            SectionList.Parse($"{Headings},AISC_Manual_Label,W,A,Ix\nW,W1,24,7.08,82.7,23.1,20.9,18.3,–,W2,35.9,4570,34.4").Single();
        section.TopModulus.Is("20.9*0.0254^3");
        section.Note.Should().Be(
            "Columns used, in inches: area \"A\", second moment \"Ix\", elastic modulus \"Sx\", lateral second moment \"Iy\".");
        SectionList.Parse($"{Headings}\nW,W2,35.9,4570,34.4,379,342,7.62,–").Single().Area.Is("4570");
    }

    [Theory]
    [InlineData("name,W,A,I\nB,24,7.08,82.7", null)]
    [InlineData("name,W (lb/ft),A (in2),I (in4)\nB,24,7.08,82.7", null)]
    [InlineData("name,W,A,I\nB,20.9,7.08,82.7", "20.9")]
    [InlineData("name,A,I,Wel\nB,7.08,82.7,-", null)]
    public void A_column_W_is_a_modulus_unless_it_is_the_weight(string csv, string modulus) =>
        SectionList.Parse(csv).Single().TopModulus.Should().Be((Expr)modulus);

    [Theory]
    [InlineData("name,A (cm^2),I (cm^4)\nB 1,28.5,1943\n")]
    [InlineData("\uFEFFOur stock;;\r\n\r\nName;A [cm²];Iy [cm⁴]\r\n;;\r\nB 1;28,5;1.943\r\n")]
    [InlineData("Section\tkg/m\tArea\tIx\n\t\tmm^2\t10^6 mm^4\nB 1\t22\t2850\t19.43")]
    [InlineData("name,A (cm2),I (cm4)\n\"B 1\",\"28,5\",1943\n")]
    public void A_list_is_read_as_spreadsheets_save_it(string csv)
    {
        var section = SectionList.Parse(csv).Single();
        section.Name.Should().Be("B 1");
        section.Area.Is("285/100000");
        section.SecondMoment.Is("1943/10^8");
    }

    [Theory]
    [InlineData("name,A,I\nB,28,5,1943", "more cells")]
    [InlineData("name;A;I\nB;1,250;1,943", "thousands")]
    [InlineData("name,A,Iy,Iyy\nB,1,2,3", "could both")]
    [InlineData("name,A (cm2),I (cm4),Wel (mm3)\nB,28.5,1943,194", "too small")]
    [InlineData("name,A,I,S\nB,2,3,4", "too large")]
    [InlineData("name,A,i\nB,28.5,8.26", "needs the columns")]
    [InlineData("name,A (cm^2),I\nB,1,2", "unit")]
    [InlineData("name,A,I\nB,1,n/a", "row 2")]
    public void A_list_that_could_be_misread_is_refused(string csv, string cause) =>
        FluentActions.Invoking(() => SectionList.Parse(csv)).Should().Throw<ProblemException>().WithMessage($"*{cause}*");
}
