/**
 * The least penalties known for instances 1 to 24 of Tim Curtois and Rong Qu (2014),
 * as their site schedulingbenchmarks.org lists them.
 */
export const BEST_KNOWN = [
  607, 828, 1001, 1716, 1143, 1950, 1056, 1300, 439, 4631, 3443, 4040, 1348, 1278, 3828, 3225, 5746, 4459, 3149, 4769,
  21133, 30241, 17285, 40439,
];

export const CREDIT =
  "The wards and the best known penalties are from Curtois and Qu (2014), schedulingbenchmarks.org.";
