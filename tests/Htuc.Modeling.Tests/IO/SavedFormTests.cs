using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

/// <summary>A case as people and their editors save it gives the same model as the clean file.</summary>
public class SavedFormTests
{
    private static readonly string Clean = CaseText.Of(CaseFile.Parse(CaseText.EveryField));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void AnyEncodingZippedOrNot(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(CaseText.EveryField)];

        Assert.Equal("São João", CaseText.Read(bytes).Network.Buses[1].Name);
        Assert.Equal(Clean, CaseText.Of(CaseText.Read(bytes)));
        Assert.Equal(Clean, CaseText.Of(CaseText.Read(Gzip(bytes))));
    }

    [Theory]
    [InlineData("\n", " // a remark\r\n")]
    [InlineData("\n", " // a remark\r")]
    [InlineData(": ", " :\t/* a remark */")]
    [InlineData(@"(?<=[\d""])(?= }|\])", ",")]
    [InlineData(@"(?<=: |\[|, )-?[\d.]+(?=[, \]\n])", "\"$0\"")]
    [InlineData(@"true|false", "\"$0\"")]
    [InlineData(@"""(?:max|MAX)Power""", "\"MAXPOWER\"")]
    [InlineData(@"""formatVersion""", "\"FormatVersion\"")]
    [InlineData(@"""to"": ""São João""", "\"to\": \"Sa\u0303o Joa\u0303o \"")]
    [InlineData(@"""name"": ""north""", "$0, \"deficitCost\": null")]
    public void AnySpelling(string pattern, string replacement)
    {
        var text = Regex.Replace(CaseText.EveryField, pattern, replacement);

        Assert.NotEqual(CaseText.EveryField, text);
        Assert.Equal(Clean, CaseText.Of(CaseFile.Parse(text)));
    }

    [Fact]
    public void AnyLocale()
    {
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) =
            (",", ".", "~");
        var expected = Clean;
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, CaseText.Of(CaseFile.Parse(CaseText.With("210.5", "\"210.5\""))));
            Assert.Contains("is -0.5;", CaseText.ProblemsOf(CaseText.With("\"rampUp\": 60", "\"rampUp\": -0.5"))[0].Cause);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    internal static byte[] Gzip(byte[] bytes, int times = 1)
    {
        using var zipped = new MemoryStream();
        using (var stream = new GZipStream(zipped, CompressionLevel.Fastest))
        {
            for (var k = 0; k < times; k++)
            {
                stream.Write(bytes);
            }
        }

        return zipped.ToArray();
    }
}
