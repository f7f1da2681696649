<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trackledger</groupId>
    <artifactId>trackledger</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trackledger-bench</artifactId>
  <description>The benchmarks. They are built only with -Pbench, and bench/run runs them.</description>

  <dependencies>
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-api</artifactId>
      <version>${project.version}</version>
      <classifier>classes</classifier>
    </dependency>
    <!-- The benchmarks draw their railway and start their servers with the tests' fixtures. -->
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-core</artifactId>
      <type>test-jar</type>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
    </dependency>
  </dependencies>
</project>
