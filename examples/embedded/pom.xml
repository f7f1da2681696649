<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- The parent only lends its linters and test libraries. Your own project needs just the dependencies below. -->
  <parent>
    <groupId>org.trackledger</groupId>
    <artifactId>trackledger</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>trackledger-example-embedded</artifactId>
  <description>A program that embeds the ledger, and keeps a projection of its own</description>

  <dependencies>
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-core</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
