"""Prints what VTK's own readers and filters make of exported files, as JSON."""
import json
import os
import sys
from collections import Counter
from xml.etree import ElementTree

from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow
from vtkmodules.vtkCommonDataModel import vtkDataSet
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOGeometry import vtkTecplotReader
from vtkmodules.vtkIOXML import vtkXMLMultiBlockDataReader, vtkXMLUnstructuredGridReader

READERS = {".vtu": vtkXMLUnstructuredGridReader, ".vtm": vtkXMLMultiBlockDataReader}
complaints = vtkStringOutputWindow()
vtkOutputWindow.SetInstance(complaints)


def grids_in(data):
    if isinstance(data, vtkDataSet):
        return [data]
    return [grid for n in range(data.GetNumberOfBlocks()) for grid in grids_in(data.GetBlock(n))]


def measured(grid):
    """Each visible cell, its signed size from its nodes alone, and those nodes."""
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    for cell in range(grid.GetNumberOfCells()):
        if grid.IsA("vtkStructuredGrid") and not grid.IsCellVisible(cell):
            continue
        points = grid.GetCell(cell).GetPoints()
        corners = [points.GetPoint(n) for n in range(points.GetNumberOfPoints())]
        if len(corners) == 8:
            yield cell, sizes.GetOutput().GetCellData().GetArray("Volume").GetValue(cell), corners
        else:
            edges = zip(corners, corners[1:] + corners[:1])
            yield cell, sum(a[0] * b[1] - a[1] * b[0] for a, b in edges) / 2, corners


def summary(path):
    extension = os.path.splitext(path)[1]
    if extension == ".pvd":
        sets = ElementTree.parse(path).iter("DataSet")
        beside = lambda name: os.path.join(os.path.dirname(path), name)
        return [{"time": float(one.get("timestep")), **summary(beside(one.get("file")))} for one in sets]
    reader = READERS.get(extension, vtkTecplotReader)()
    reader.SetFileName(path)
    reader.Update()
    totals, levels, blocks, sizes, nodes = Counter(), Counter(), set(), [], 0
    for grid in grids_in(reader.GetOutput()):
        data = grid.GetCellData()
        names = [data.GetArrayName(n) for n in range(data.GetNumberOfArrays())]
        nodes += grid.GetNumberOfPoints()
        for cell, size, corners in measured(grid):
            value = lambda name: data.GetArray(name).GetComponent(cell, 0)
            x, y = (sum(corner[axis] for corner in corners) / len(corners) for axis in (0, 1))
            sizes.append(size)
            levels[int(value("level"))] += 1
            blocks.add(value("block"))
            totals["size"] += size
            totals["mass"] += value("density") * size
            totals["moment"] += value("density") * size * x
            totals["sweep"] += size * y
            totals["statedVolume"] += value("volume")
    return {
        **totals,
        "cells": len(sizes),
        "smallest": min(sizes),
        "nodes": nodes,
        "levels": levels,
        "blocks": len(blocks),
        "names": names,
        "complaints": complaints.GetOutput() or "",
    }


print(json.dumps([summary(path) for path in sys.argv[1:]]))
