package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.map.CoverageMap;
import org.radioshed.internal.map.Quantity;
import org.radioshed.internal.output.CoverageStatistics;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;

@DescribeProcess(
    title = "Coverage statistics",
    description =
        "Gives the area and the buildings in which the signal reaches a threshold, for each best server and in total.")
final class StatisticsProcess implements Operation {
  @Override
  public List<Input<?>> inputs() {
    return MapProcess.inputsWith(List.of(ServiceInputs.THRESHOLD));
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.JSON, Format.CSV);
  }

  @Override
  public Result execute(Run run) {
    MapJob job = new MapJob(run, Quantity.BEST_SERVER);
    CoverageMap map = job.compute(job.area().grid(), run.progress());
    job.report();
    return new CoverageStatistics(
            job.resultOf(map.values()), map.strongestDbm(), run.get(ServiceInputs.THRESHOLD))
        .write(run.format());
  }
}
