' Does to each workbook in IN_FOLDER what a reader does with a list's filter buttons, and saves it in OUT_FOLDER.

Sub Main
  On Error GoTo Failed
  fileName = Dir(Environ("IN_FOLDER") & "/*.xlsx")
  Do While fileName <> ""
    For Each column In Split(Environ("SORT_COLUMNS"), ",")
      SortAndSave(fileName, CInt(column))
    Next
    fileName = Dir()
  Loop
  Exit Sub

' An error that is not caught opens a dialog, which nobody can close.
Failed:
  Open Environ("OUT_FOLDER") & "/error.txt" For Output As #1
  Print #1, "Line " & Erl & ": " & Error$
  Close #1
  StarDesktop.terminate()
End Sub

Sub SortAndSave(fileName, column)
  source = ConvertToURL(Environ("IN_FOLDER") & "/" & fileName)
  book = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array(Setting("Hidden", True)))

  lists = book.getPropertyValue("UnnamedDatabaseRanges")
  For index = 0 To book.Sheets.Count - 1
    If lists.hasByTable(index) Then
      SortAndFilter(lists.getByTable(index).ReferredCells, column)
    End If
  Next
  book.calculateAll()

  target = ConvertToURL(Environ("OUT_FOLDER") & "/" & column & "-" & fileName)
  book.storeToURL(target, Array(Setting("FilterName", "Calc MS Excel 2007 XML")))
  book.close(True)
End Sub

' Sorts from the largest down, then shows only the rows that begin as the first does.
Sub SortAndFilter(cells, column)
  Dim order(0) As New com.sun.star.table.TableSortField
  order(0).Field = column Mod cells.Columns.Count
  order(0).IsAscending = False
  cells.sort(Array(Setting("SortFields", order), Setting("ContainsHeader", True), Setting("BindFormatsToContent", True)))

  Dim condition(0) As New com.sun.star.sheet.TableFilterField
  condition(0).Operator = com.sun.star.sheet.FilterOperator.EQUAL
  condition(0).StringValue = cells.getCellByPosition(0, 1).String
  shown = cells.createFilterDescriptor(True)
  shown.ContainsHeader = True
  shown.setFilterFields(condition)
  cells.filter(shown)
End Sub

Function Setting(key, content)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = key
  pair.Value = content
  Setting = pair
End Function
