'use strict';

(
  'performance Performance PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver ' +
  'PerformanceObserverEntryList PerformanceResourceTiming'
)
  .split(' ')
  .forEach(function (name) {
    exports[name] = global[name];
  });
