using System.Runtime.InteropServices;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>The part of HiGHS 1.12's highs_c_api.h that is used. HighsInt has four bytes; an empty span is null.</summary>
internal static unsafe partial class HighsApi
{
    public const int Error = -1;

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_zeroAllClocks")]
    public static partial int ZeroAllClocks(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getModelStatus")]
    public static partial int GetModelStatus(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getNumCol")]
    public static partial int GetNumCol(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getNumRow")]
    public static partial int GetNumRow(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getObjectiveValue")]
    public static partial double GetObjectiveValue(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_addCols")]
    public static partial int AddCols(
        nint highs, int count, ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, int entries,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<double> values);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_addRows")]
    public static partial int AddRows(
        nint highs, int count, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, int entries, ReadOnlySpan<int> starts,
        ReadOnlySpan<int> indices, ReadOnlySpan<double> values);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_deleteRowsBySet")]
    public static partial int DeleteRowsBySet(nint highs, int count, ReadOnlySpan<int> rows);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_changeColsBoundsBySet")]
    public static partial int ChangeColsBoundsBySet(
        nint highs, int count, ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_changeRowsBoundsBySet")]
    public static partial int ChangeRowsBoundsBySet(
        nint highs, int count, ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_changeColsCostBySet")]
    public static partial int ChangeColsCostBySet(nint highs, int count, ReadOnlySpan<int> columns, ReadOnlySpan<double> costs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_changeColsIntegralityBySet")]
    public static partial int ChangeColsIntegralityBySet(
        nint highs, int count, ReadOnlySpan<int> columns, ReadOnlySpan<int> types);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_changeObjectiveOffset")]
    public static partial int ChangeObjectiveOffset(nint highs, double offset);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setSparseSolution")]
    public static partial int SetSparseSolution(nint highs, int count, ReadOnlySpan<int> columns, ReadOnlySpan<double> values);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(
        nint highs, Span<double> values, Span<double> reducedCosts, Span<double> rowValues, Span<double> rowDuals);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getColsByRange")]
    public static partial int GetColsByRange(
        nint highs, int first, int last, out int count, Span<double> costs, nint lower, nint upper, out int entries, nint starts,
        nint indices, nint values);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getRowsByRange")]
    public static partial int GetRowsByRange(
        nint highs, int first, int last, out int count, Span<double> lower, Span<double> upper, out int entries, nint starts,
        nint indices, nint values);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetIntOptionValue(nint highs, string option, out int value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getDualRay")]
    public static partial int GetDualRay(nint highs, out int hasRay, Span<double> ray);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(nint highs, Span<int> columns, Span<int> rows);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(nint highs, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetIntOptionValue(nint highs, string option, int value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetDoubleOptionValue(nint highs, string option, double value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetStringOptionValue(nint highs, string option, string value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetIntInfoValue(nint highs, string info, out int value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetDoubleInfoValue(nint highs, string info, out double value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_writeModel", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int WriteModel(nint highs, string path);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, delegate* unmanaged<int, nint, nint, int*, nint, void> callback, nint user);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial double* GetCallbackDataOutItem(nint data, string item);
}
